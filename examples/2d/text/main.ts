import {
  App,
  AssetServer,
  Camera,
  Camera2d,
  ChildOf,
  Color,
  Commands,
  component,
  Fonts,
  GlyphAtlas,
  having,
  mut,
  Orthographic,
  Plugins2d,
  Quat,
  query,
  Sprite,
  Startup,
  system,
  Text2d,
  Text2dLayout,
  Time,
  Transform,
  Update,
  Vec2,
} from 'covey';

const STORY = `A naïve little bird 🐦 flew from the café, and came home a phoenix 🐦‍🔥 in time for tea.
🌸春の空に鳥が歌う🌈`;
const NIGHT = Color.hex('#32204f');

const Title = component('Title');
const Underline = component('Underline');
const Card = component('Card');
const Caption = component('Caption');

const setup = system(
  'setup',
  { commands: Commands, assets: AssetServer, atlas: GlyphAtlas },
  ({ commands, assets, atlas }) => {
    // #region fonts
    const files = ['inter.woff2', 'noto-sans-jp.woff2', 'emoji.ttf'];
    const fonts = files.map((file) => assets.load(Fonts, `assets/fonts/${file}`));
    // #endregion

    // #region title
    const title = commands.spawn(
      Text2d({ text: 'Words take wing', fonts, size: 76, weight: 850 }),
      Transform.fromXyz(0, 175, 1),
      Title,
    );
    // #endregion
    commands.spawn(
      Sprite({ color: Color.hex('#ff5d9e') }),
      Transform.fromXyz(0, -42, -1),
      ChildOf(title),
      Underline,
    );

    // #region card
    commands.spawn(
      Text2d({
        text: STORY,
        fonts,
        size: 29,
        lineHeight: 1.4,
        align: 'center',
        color: NIGHT,
      }),
      Transform.fromXyz(-160, -65, 1),
      Card,
    );
    commands.spawn(
      Sprite({ color: Color.hex('#fff1d6') }),
      Transform.fromXyz(-160, -65),
      Card,
    );
    // #endregion

    // #region atlas
    const size = new Vec2(280, 280);
    const panel = commands.spawn(
      Sprite({ color: Color.hex('#1b1030'), size }),
      Transform.fromXyz(230, -50),
    );
    commands.spawn(
      Sprite({ image: atlas.image, size }),
      Transform.fromXyz(0, 0, 1),
      ChildOf(panel),
    );
    commands.spawn(
      Text2d({ fonts, size: 20, anchor: new Vec2(-0.5, 0.5) }),
      Transform.fromXyz(-140, -148),
      ChildOf(panel),
      Caption,
    );
    // #endregion

    commands.spawn(
      Camera2d,
      Camera({ clearColor: NIGHT }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
  },
);

const sway = system(
  'sway',
  {
    titles: query(mut(Text2d), Text2dLayout, mut(Transform), having(Title)),
    underlines: query(mut(Sprite), having(Underline)),
    time: Time,
  },
  ({ titles, underlines, time }) => {
    // #region sway
    const [title, { width }, transform] = titles.single();
    title.color = Color.hsl(20 + time.elapsed * 20, 1, 0.68);
    transform.rotation = Quat.fromRotationZ(0.04 * Math.cos(time.elapsed));

    const [underline] = underlines.single();
    underline.size = new Vec2(width, 7);
    // #endregion
  },
);

const squeeze = system(
  'squeeze',
  {
    texts: query(mut(Text2d), having(Card)),
    papers: query(mut(Sprite), having(Card)),
    time: Time,
  },
  ({ texts, papers, time }) => {
    // #region squeeze
    const [[text], [paper]] = [texts.single(), papers.single()];
    text.maxWidth = 330 + 40 * Math.cos(time.elapsed);
    paper.size = new Vec2(text.maxWidth + 40, 310);
    // #endregion
  },
);

const count = system(
  'count',
  { captions: query(mut(Text2d), having(Caption)), atlas: GlyphAtlas },
  ({ captions, atlas }) => {
    const [caption] = captions.single();
    caption.text = `${atlas.count} glyphs in ${atlas.size} × ${atlas.size}`;
  },
);

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, sway, squeeze, count)
  .run();

// A WebAssembly module, written out byte by byte. It knows nothing of Covey. In C:
//
//   void accumulate(float *to, float *from, float *rate, int rows, float factor) {
//     while (rows-- > 0) *to++ += *from++ * *rate++ * factor;
//   }

// Value types, and instructions by their names in the text format.
const [I32, F32] = [0x7f, 0x7d];
const [BLOCK, LOOP, NO_RESULT, END, BR, BR_IF] = [
  0x02, 0x03, 0x40, 0x0b, 0x0c, 0x0d,
];
const [LOCAL_GET, LOCAL_SET, F32_LOAD, F32_STORE] = [0x20, 0x21, 0x2a, 0x38];
const [I32_CONST, I32_EQZ, I32_ADD, I32_SUB] = [0x41, 0x45, 0x6a, 0x6b];
const [F32_ADD, F32_MUL] = [0x92, 0x94];

// The function's parameters, by position.
const [TO, FROM, RATE, ROWS, FACTOR] = [0, 1, 2, 3, 4];

/** Puts the length in front. One byte will do, since nothing here reaches 128. */
const sized = (...bytes: number[]): number[] => [bytes.length, ...bytes];
const name = (text: string): number[] => sized(...new TextEncoder().encode(text));
/** Pushes the float at a pointer. The 2 and 0 mean 2²-byte alignment and no offset. */
const load = (pointer: number): number[] => [LOCAL_GET, pointer, F32_LOAD, 2, 0];
/** Moves a pointer on by one float. */
const advance = (pointer: number): number[] => [
  LOCAL_GET,
  pointer,
  I32_CONST,
  4,
  I32_ADD,
  LOCAL_SET,
  pointer,
];

// #region body
// Instructions take their operands from a stack, and push their result.
const body = [
  [0], // No locals beyond the parameters.
  [BLOCK, NO_RESULT, LOOP, NO_RESULT],
  [LOCAL_GET, ROWS, I32_EQZ, BR_IF, 1], // Leave the block if no rows are left.
  [LOCAL_GET, TO], // The address for the store below.
  [...load(FROM), ...load(RATE), F32_MUL, LOCAL_GET, FACTOR, F32_MUL],
  [...load(TO), F32_ADD, F32_STORE, 2, 0],
  [TO, FROM, RATE].flatMap(advance),
  [LOCAL_GET, ROWS, I32_CONST, 1, I32_SUB, LOCAL_SET, ROWS],
  [BR, 0], // Back to the top of the loop.
  [END, END, END], // Of the loop, the block and the function.
].flat();
// #endregion

/** @param shared Must be true if the memory that it will be given is shared, and only then. */
export function assemble(shared: boolean): WebAssembly.Module {
  // #region limits
  // Flag 1 says that there is a maximum, and flag 2 that the memory is shared. Then
  // come the least pages, 1, and the most, 32,768, written seven bits to a byte.
  const limits = [shared ? 3 : 1, 1, 0x80, 0x80, 0x02];
  // #endregion

  // After the header, each section is its id, its size, and a count of its entries.
  const sections = [
    [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0], // "\0asm", version 1.
    // Types: a function (0x60) of five parameters, with no results.
    [1, ...sized(1, 0x60, ...sized(I32, I32, I32, I32, F32), 0)],
    // Imports: world.memory, which is a memory (2).
    [2, ...sized(1, ...name('world'), ...name('memory'), 2, ...limits)],
    // Functions: one, of type 0.
    [3, ...sized(1, 0)],
    // Exports: a function (0), the first (0).
    [7, ...sized(1, ...name('accumulate'), 0, 0)],
    // Code: that function's body.
    [10, ...sized(1, ...sized(...body))],
  ];
  return new WebAssembly.Module(Uint8Array.from(sections.flat()));
}

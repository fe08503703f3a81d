/** A program that makes worlds without end must not have them all kept alive. */
const MOST_KEPT = 16;

/** Keeps the first worlds and apps that the program makes, for an inspector that may open later. */
export function collectSubjects(): object[] {
  const subjects: object[] = [];
  Reflect.set(globalThis, Symbol.for('covey.announce'), (made: object) => {
    if (subjects.length < MOST_KEPT) subjects.push(made);
  });
  return subjects;
}

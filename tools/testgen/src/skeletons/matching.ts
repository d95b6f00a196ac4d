// Which subprogram a stored test belongs to now.
import { foldName } from "@adapipe/syntax";
import type { Identity } from "../model/subjects.ts";

function plain(text: string): string {
  return foldName(text).replace(/\s+/g, "");
}

function familyOf({ name, testCase }: Identity): string {
  return JSON.stringify([foldName(name), testCase]);
}

export function keyOf(identity: Identity): string {
  return familyOf(identity) + identity.profile.map(plain).join(";");
}

/**
 * By `keyOf` the stored identities. The same profile comes first, then the most similar one of the same name. A test
 * follows a subprogram that gains its first test case, and one that loses its last.
 */
export function matched<S extends Identity>(stored: readonly Identity[], subjects: readonly S[]): Map<string, S> {
  const wanted = new Map(stored.map((identity) => [keyOf(identity), identity]));
  const pairs = new Map(
    subjects.flatMap((subject) => (wanted.has(keyOf(subject)) ? [[keyOf(subject), subject] as const] : [])),
  );
  const free = new Set(subjects.filter((subject) => !pairs.has(keyOf(subject))));
  const candidates = [...wanted].flatMap(([key, old]) =>
    pairs.has(key)
      ? []
      : [...free].filter((subject) => mayFollow(old, subject)).map((subject) => ({ key, old, subject })),
  );
  candidates.sort((a, b) => likeness(b.old, b.subject) - likeness(a.old, a.subject));
  for (const { key, subject } of candidates) if (!pairs.has(key) && free.delete(subject)) pairs.set(key, subject);
  return pairs;
}

function mayFollow(old: Identity, subject: Identity): boolean {
  const isPlain = old.testCase === undefined || subject.testCase === undefined;
  return foldName(old.name) === foldName(subject.name) && (old.testCase === subject.testCase || isPlain);
}

/** The share of names and subtypes that two profiles have in common. */
function likeness(one: Identity, other: Identity): number {
  const wordsOf = ({ profile }: Identity): Set<string> => new Set(profile.flatMap((item) => plain(item).split(":")));
  const [left, right] = [wordsOf(one), wordsOf(other)];
  const shared = [...left].filter((word) => right.has(word)).length;
  return Number(one.testCase === other.testCase) + (shared + 1) / (left.size + right.size - shared + 1);
}

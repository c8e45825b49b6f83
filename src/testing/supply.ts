export type View = typeof window;

/** Adds those of `members` that `target` lacks, getters included. */
export function supply<Target extends object>(target: Target, members: object & ThisType<Target>): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    const isMissing = member.get ? !(name in target) : !Reflect.get(target, name);
    if (isMissing) Object.defineProperty(target, name, { ...member, enumerable: false });
  }
}

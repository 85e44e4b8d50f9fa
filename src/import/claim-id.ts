/** Takes an id, with a number where names such as "C" and "C++" give the same one. */
export function claimId(takenIds: Set<string>, wanted: string): string {
  let id = wanted;
  for (let number = 2; takenIds.has(id); number++) id = `${wanted}_${number}`;
  takenIds.add(id);
  return id;
}

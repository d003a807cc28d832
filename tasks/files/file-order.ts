function fileHash(path: string): number {
  let hash = 0;
  for (let at = 0; at < path.length; at++) hash = (Math.imul(hash, 31) + path.charCodeAt(at)) | 0;
  return hash ^ 1234321;
}

/**
 * The order of a Java `HashSet` of files. Ant copies from its base folders in this order, not in the order of the
 * filesets, so it decides which of two files with one name wins.
 */
export function inHashOrder<T>(items: readonly T[], pathOf: (item: T) => string): T[] {
  let buckets = 16;
  while (items.length > buckets * 0.75) buckets *= 2;
  const bucketOf = (item: T): number => {
    const hash = fileHash(pathOf(item));
    return (hash ^ (hash >>> 16)) & (buckets - 1);
  };
  return items.toSorted((a, b) => bucketOf(a) - bucketOf(b));
}

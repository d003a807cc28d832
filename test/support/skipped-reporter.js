// Jest only counts skipped tests. This names their groups, and with them the programs that they need.
module.exports = class SkippedReporter {
  onRunComplete(_, { testResults }) {
    const counts = new Map();
    for (const { status, ancestorTitles, title } of testResults.flatMap((file) => file.testResults)) {
      const group = ancestorTitles.join(" › ") || title;
      if (status === "pending") counts.set(group, (counts.get(group) ?? 0) + 1);
    }
    for (const [group, count] of counts) console.error(`Skipped ${count}: ${group}`);
  }
};

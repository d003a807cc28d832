import { testCases } from "../support/cases";
import { build, describeNeeding } from "../support/rig";

testCases("jdk-tools");

describeNeeding(["sh"], "passwords", () => {
  test("reach jarsigner without standing in its arguments or the log", () => {
    const xml = `<project>
      <chmod file="signer" perm="+x"/>
      <verifyjar executable="\${basedir}/signer" jar="signer" storepass="hush hush"/>
    </project>`;
    const signer = '#!/bin/sh\necho "$@" > arguments; printenv "$2" > password; echo "jar verified."\n';
    const { status, stdout, read } = build(xml, { files: { signer }, args: ["-debug"] });
    expect([status, read("password")]).toEqual([0, "hush hush\n"]);
    expect(stdout + read("arguments")).not.toContain("hush");
  });
});

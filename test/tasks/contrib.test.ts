import { testCases } from "../support/cases";
import { build } from "../support/rig";

testCases("contrib");

const USE = '<var name="a" value="1"/><for list="x" param="p"><sequential><echo>${a}@{p}</echo></sequential></for>';
const run = (body: string, definition = '<taskdef resource="net/sf/antcontrib/antlib.xml"/>') =>
  build(`<project default="t">${definition}<target name="t">${body}</target></project>`);

describe("with no jar", () => {
  test.each([
    '<taskdef resource="net/sf/antcontrib/antcontrib.properties"/>',
    '<typedef resource="net/sf/antcontrib/antlib.xml" classpath="lib/absent.jar"/>',
    '<taskdef name="var" classname="net.sf.antcontrib.property.Variable" classpath="absent.jar"/>' +
      '<taskdef name="for" classname="net.sf.antcontrib.logic.ForTask" classpath="absent.jar"/>',
  ])("%s defines the tasks", (definition) => {
    expect(run(USE, definition)).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining("[echo] 1x") });
  });

  test("the namespace needs no definition", () => {
    const body = '<ac:var xmlns:ac="antlib:net.sf.antcontrib" name="a" value="1"/><echo>${a}</echo>';
    expect(run(body, "").stdout).toContain("[echo] 1");
  });
});

test("math has the functions of two operands that its manual lists", () => {
  expect(run('<math result="r"><pow arg1="2" arg2="3"/></math><echo>${r}</echo>').stdout).toContain("[echo] 8.0");
});

test.each([
  ['<math result="r" operation="frob"/>', 'has no operation "frob"'],
  ['<math result="r" operation="+" operand1="x"/>', "Can't convert value 'x'"],
  ['<math datatype="int" result="r" operation="/" operand1="1" operand2="0"/>', "divide a whole number by zero"],
  ['<propertyregex property="p" input="a" regexp="a" select="\\1"/>', "names no group"],
  ['<trycatch><try><runtarget target="t"/></try><catch/></trycatch>', "levels deep"],
])("%s is refused", (body, message) => {
  expect(run(body)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

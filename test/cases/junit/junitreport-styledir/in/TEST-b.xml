<testsuite name="Bare" tests="1" id="9" time="2">text<testcase name="a"><x/>tail</testcase><system-out>plain &amp; text</system-out><empty></empty></testsuite>

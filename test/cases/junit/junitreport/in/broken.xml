<testsuite name="a">

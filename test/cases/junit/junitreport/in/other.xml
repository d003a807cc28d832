<testsuites/>

<?xml version="1.0" encoding="ISO-8859-1"?>
<target name="shared"><echo>größe</echo></target>
<target name="fails">
  <fail
    message="here"
  />
</target>

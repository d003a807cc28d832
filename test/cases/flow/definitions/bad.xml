<antlib>
<echo>no</echo></antlib>

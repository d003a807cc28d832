<project><target/></project>

class B {}

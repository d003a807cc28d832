package two;

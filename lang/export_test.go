package lang

// RunMachine lets tests see whether the machine answered.
var RunMachine = runMachine

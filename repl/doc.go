// Package repl holds a conversation with a student: the settings, the
// definitions, and the commands that work at the prompt and in scripts.
//
// A [Session] is handed its input and outputs. It reports every fault on them
// and goes on, so its methods return nothing; [Session.Close] sums up.
package repl

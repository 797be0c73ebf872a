package main

import "testing"

const moduleHeader = "\x00asm\x01\x00\x00\x00"

func TestJoinedDataIsTheSameMemory(t *testing.T) {
	const before, after = "\x01\x02xy", "\x00\x01z"
	split := moduleHeader + before + "\x0b\x0e\x02" + "\x00\x41\x05\x0b\x01c" + "\x00\x41\x01\x0b\x02ab" + after
	want := moduleHeader + before + "\x0b\x0c\x01" + "\x00\x41\x00\x0b\x06\x00ab\x00\x00c" + after
	got, err := joinData([]byte(split))
	if string(got) != want || err != nil {
		t.Errorf("got %q and %v, want %q", got, err, want)
	}
}

func TestAModuleOfAnotherLayoutIsRefused(t *testing.T) {
	for name, sections := range map[string]string{
		"a section cut short": "\x0b\x09\x01",
		"a passive segment":   "\x0b\x04\x01\x01\x01a",
		"a missing segment":   "\x0b\x07\x02\x00\x41\x00\x0b\x01a",
	} {
		_, err := joinData([]byte(moduleHeader + sections))
		if err == nil {
			t.Errorf("%s was taken", name)
		}
	}
}

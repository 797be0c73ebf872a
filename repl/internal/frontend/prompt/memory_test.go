package prompt

import (
	"runtime"
	"testing"
)

func forcedCollections() uint32 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.NumForcedGC
}

func TestMemoryIsGivenBackOnlyAfterAHugeRun(t *testing.T) {
	var m memory
	kept := make([]byte, 2*slack) // as large definitions are
	m.giveBack()
	before := heldMemory()
	runtime.KeepAlive(make([]byte, 4*slack))
	if m.giveBack(); heldMemory() > before+slack {
		t.Errorf("%d bytes are held; before the run, %d", heldMemory(), before)
	}
	collections := forcedCollections()
	runtime.KeepAlive(make([]byte, slack/16))
	if m.giveBack(); forcedCollections() != collections {
		t.Error("a small run was made to wait for a collection")
	}
	runtime.KeepAlive(kept)
}

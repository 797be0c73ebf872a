package prompt

import (
	"runtime/debug"
	"runtime/metrics"
)

// memory gives back to the system what a huge run has used. At an idle prompt Go would keep it for minutes.
type memory struct {
	needed uint64 // what was still held after the last time
}

// slack is more than small runs ever leave behind, so that they never wait for a collection.
const slack = 32 << 20

func (m *memory) giveBack() {
	held := heldMemory()
	m.needed = min(m.needed, held)
	if held < m.needed+slack {
		return
	}
	// One collection only halves a deep stack, and only ages what is pooled.
	for round := 0; ; round++ {
		debug.FreeOSMemory()
		m.needed = heldMemory()
		if round > 0 && m.needed+slack/8 > held {
			return
		}
		held = m.needed
	}
}

func heldMemory() uint64 {
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64() - samples[1].Value.Uint64()
}

package browser

import "github.com/wae/wae/lang"

func reworded(err *lang.Error, compact bool) *lang.Error {
	return err.For(subject{Compact: compact}.audience())
}

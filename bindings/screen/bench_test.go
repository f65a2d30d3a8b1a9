package screen_test

import "testing"

func BenchmarkUpdateWith100Actions(b *testing.B) {
	r := newRig(b, nil, manyActions()...)
	r.open()
	b.ReportAllocs()
	for b.Loop() {
		r.tick(1)
	}
}

package actions

// bitWriter appends bit fields to bytes, the lowest bit first.
type bitWriter struct {
	bytes []byte
	free  int // bits in the last byte
}

func (w *bitWriter) write(value uint32, width int) {
	for width > 0 {
		if w.free == 0 {
			w.bytes, w.free = append(w.bytes, 0), 8
		}
		n := min(width, w.free)
		w.bytes[len(w.bytes)-1] |= byte(value&(1<<n-1)) << (8 - w.free)
		value, width, w.free = value>>n, width-n, w.free-n
	}
}

func (w *bitWriter) writeBool(b bool) { w.write(uint32(bit(b)), 1) }

// bitReader reads what bitWriter wrote, and zeros past the end.
type bitReader struct {
	bytes []byte
	at    int // in bits
}

func (r *bitReader) read(width int) (value uint32) {
	for got := 0; got < width; {
		n := min(width-got, 8-r.at%8)
		if r.at/8 < len(r.bytes) {
			value |= uint32(r.bytes[r.at/8]>>(r.at%8)) & (1<<n - 1) << got
		}
		got, r.at = got+n, r.at+n
	}
	return value
}

package actions

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"math"
)

// An encoded frame is a run of bit fields, the lowest bit first:
//
//	2   the version
//	1   whether any button has a value that its signal does not imply
//	1   whether a time scale follows, in 8 bits
//	20  in version 2: the microseconds elapsed, or 0
//	    for each action, by set name and then as declared:
//	2     its signal
//	1     in version 2, for a multitap: whether it starts over
//	2     its form, left out for buttons if none has a value
//	      x, and for a vector y, in that form
//
// Zeros fill the last byte. Two bytes of checksum follow, which also cover the
// fingerprint of the actions. A frame that needs nothing of version 2 is written as version 1.
const (
	newestVersion = 2
	elapsedBits   = 20
	checksumSize  = 2
)

// The forms of a value.
const (
	formImplied  = iota // no bits
	formFixed           // 16 bits, in steps of 1/fixedOne
	formFloat           // 32 bits
	formDistance        // 32 bits
)

// ErrBadFrame is wrapped by every error of decoding or applying a frame.
var ErrBadFrame = errors.New("bad frame")

// AppendBinary appends the frame's encoding to b. Fourteen digital buttons and
// two sticks take at most 16 bytes, or 19 with an elapsed time. The error is for a zero Frame.
func (f *Frame) AppendBinary(b []byte) ([]byte, error) {
	if f.catalog == nil {
		return b, errNoActions
	}
	analog, second := false, f.elapsed != 0
	for i, d := range f.catalog.actions {
		analog = analog || d.kind == KindButton && f.samples[i].form(d.kind) != formImplied
		second = second || f.samples[i].startOver
	}
	w := bitWriter{bytes: b}
	w.write(1+uint32(bit(second)), 2)
	w.writeBool(analog)
	if w.writeBool(f.timeScale != 0); f.timeScale != 0 {
		w.write(uint32(f.timeScale), 8)
	}
	if second {
		w.write(f.elapsed, elapsedBits)
	}
	for i, d := range f.catalog.actions {
		w.write(uint32(f.samples[i].signal), 2)
		if second && d.options.When.counts() {
			w.writeBool(f.samples[i].startOver)
		}
		if analog || d.kind != KindButton {
			f.samples[i].writeValue(&w, d.kind)
		}
	}
	return binary.LittleEndian.AppendUint16(w.bytes, f.checksum(w.bytes[len(b):])), nil
}

// MarshalBinary is [Frame.AppendBinary] to a new slice.
func (f *Frame) MarshalBinary() ([]byte, error) { return f.AppendBinary(nil) }

// UnmarshalBinary reads exactly one encoded frame, without allocating. Damaged
// bytes, and bytes made for other actions, are an error and leave f as it was.
// The checksum lets about one such frame in 65,536 pass, so peers should also
// compare [State.Fingerprint] once.
func (f *Frame) UnmarshalBinary(data []byte) error {
	if f.catalog == nil {
		return errNoActions
	}
	end := len(data) - checksumSize
	if end < 1 {
		return fmt.Errorf("%w: %d bytes are too few", ErrBadFrame, len(data))
	}
	if binary.LittleEndian.Uint16(data[end:]) != f.checksum(data[:end]) {
		return fmt.Errorf("%w: it is damaged, or from a build with other actions", ErrBadFrame)
	}
	if err := f.decode(data[:end], false); err != nil {
		return err
	}
	return f.decode(data[:end], true)
}

var errNoActions = fmt.Errorf("%w: it does not come from State.NewFrame", ErrBadFrame)

// decode checks the bit fields, and takes them into f if keep is set.
func (f *Frame) decode(data []byte, keep bool) error {
	r := bitReader{bytes: data}
	version := r.read(2)
	if version < 1 || version > newestVersion {
		return fmt.Errorf("%w: its version is %d, and this build reads 1 to %d", ErrBadFrame, version, newestVersion)
	}
	analog, timeScale := r.read(1) == 1, uint8(0)
	if r.read(1) == 1 {
		timeScale = uint8(r.read(8))
	}
	var elapsed uint32
	if version > 1 {
		elapsed = r.read(elapsedBits)
	}
	if keep {
		f.timeScale, f.elapsed = timeScale, elapsed
	}
	for i, d := range f.catalog.actions {
		s := sample{signal: signal(r.read(2))}
		s.startOver = version > 1 && d.options.When.counts() && r.read(1) == 1
		s.x = s.implied(d.kind)
		if (analog || d.kind != KindButton) && !s.readValue(&r, d.kind) {
			return fmt.Errorf("%w: %v has an impossible value", ErrBadFrame, d.handle())
		}
		if keep {
			f.samples[i] = s
		}
	}
	if (r.at+7)/8 != len(data) {
		return fmt.Errorf("%w: its length does not fit its contents", ErrBadFrame)
	}
	return nil
}

func (f *Frame) checksum(data []byte) uint16 {
	seed := uint32(f.catalog.fingerprint ^ f.catalog.fingerprint>>32)
	sum := crc32.Update(seed, crc32.IEEETable, data)
	return uint16(sum ^ sum>>16)
}

func (s sample) form(kind Kind) uint32 {
	fixed := func(v float32) bool {
		return float32(int16(min(max(v*fixedOne, math.MinInt16), math.MaxInt16))) == v*fixedOne
	}
	switch {
	case s.distance:
		return formDistance
	case s.x == s.implied(kind) && s.y == 0:
		return formImplied
	case fixed(s.x) && fixed(s.y):
		return formFixed
	}
	return formFloat
}

func (s sample) writeValue(w *bitWriter, kind Kind) {
	form := s.form(kind)
	w.write(form, 2)
	for _, v := range []float32{s.x, s.y}[:dimensions(kind, form)] {
		if form == formFixed {
			w.write(uint32(uint16(int16(v*fixedOne))), 16)
		} else {
			w.write(math.Float32bits(v), 32)
		}
	}
}

func (s *sample) readValue(r *bitReader, kind Kind) (possible bool) {
	form := r.read(2)
	s.distance = form == formDistance
	for _, v := range []*float32{&s.x, &s.y}[:dimensions(kind, form)] {
		if form == formFixed {
			*v = float32(int16(r.read(16))) / fixedOne
		} else {
			*v = math.Float32frombits(r.read(32))
		}
	}
	sum := float64(s.x) + float64(s.y)
	return !math.IsNaN(sum) && !math.IsInf(sum, 0) && (kind != KindButton || s.x >= 0)
}

func dimensions(kind Kind, form uint32) int {
	switch {
	case form == formImplied:
		return 0
	case kind == KindVector:
		return 2
	}
	return 1
}

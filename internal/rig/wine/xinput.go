package wine

import (
	"encoding/binary"
	"io"
	"math"
	"os"
	"path/filepath"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// The layout of the file that dll/xinput1_4.c maps.
const (
	slotsFile = "xinput-slots"
	slotCount = 4
	slotSize  = 24
	motorsAt  = 16 // the library writes from here on, and the test up to here
	pollsAt   = 20
)

// slot is the test's part of the library's struct of that name.
type slot struct {
	Plugs     uint8
	Connected bool
	Subtype   Subtype
	Steam     uint8
	Buttons   Button
	Triggers  [2]uint8
	Sticks    [4]int16
}

// A Subtype is what XInput says that a device is built as.
type Subtype uint8

// Two of the subtypes.
const (
	Gamepad   Subtype = 0x01
	ArcadePad Subtype = 0x13 // for which Ebitengine has no standard layout
)

// A Button is a set of XInput's buttons.
type Button uint16

// The buttons.
const (
	DPadUp Button = 1 << iota
	DPadDown
	DPadLeft
	DPadRight
	StartButton
	Back
	LeftThumb
	RightThumb
	LeftShoulder
	RightShoulder
	_
	_
	A
	B
	X
	Y
)

// XInput is the player's side of a machine's stand-in for that library.
type XInput struct {
	tb    testing.TB
	file  *os.File
	plugs int
}

// OpenXInput is for a test that runs [Inside] a machine. It has all four slots.
func OpenXInput(tb testing.TB) *XInput { return openXInput(tb, `C:\`) }

func openXInput(tb testing.TB, drive string) *XInput {
	tb.Helper()
	file, err := os.OpenFile(filepath.Join(drive, slotsFile), os.O_RDWR|os.O_CREATE, 0o600)
	x := &XInput{tb: tb, file: file}
	x.check(err)
	tb.Cleanup(func() { x.check(file.Close()) })
	if info, err := file.Stat(); err != nil || info.Size() == 0 {
		x.check(file.Truncate(slotCount * slotSize))
	}
	return x
}

func (x *XInput) check(err error) {
	x.tb.Helper()
	if err != nil {
		x.tb.Fatal(err)
	}
}

func (x *XInput) read(at int64, into any) {
	x.check(binary.Read(io.NewSectionReader(x.file, at, slotSize), binary.LittleEndian, into))
}

func (x *XInput) write(at int64, value any) {
	x.check(binary.Write(io.NewOffsetWriter(x.file, at), binary.LittleEndian, value))
}

// Plug connects a device at rest, until the test ends. Devices take the slots in turn.
// A running program learns of one a moment later, as on Windows.
func (x *XInput) Plug(subtype Subtype) *Pad {
	x.tb.Helper()
	p := &Pad{xinput: x, at: int64(x.plugs % slotCount * slotSize)}
	x.plugs++
	if x.read(p.at, &p.slot); p.slot.Connected {
		x.tb.Fatal("the next of XInput's slots is taken")
	}
	p.slot = slot{Plugs: p.slot.Plugs + 1, Connected: true, Subtype: subtype}
	x.write(p.at+motorsAt, [2]uint16{})
	p.report()
	x.tb.Cleanup(p.Unplug)
	return p
}

// A Pad is a device in one of XInput's slots.
type Pad struct {
	xinput *XInput
	at     int64
	slot   slot
}

func (p *Pad) report() { p.xinput.write(p.at, p.slot) }

// Unplug disconnects the pad, if it is connected.
func (p *Pad) Unplug() {
	if p.slot.Connected {
		p.slot.Connected = false
		p.report()
	}
}

// SetSteamSlot makes the pad one of Steam Input's virtual ones.
func (p *Pad) SetSteamSlot(slot uint8) {
	p.slot.Steam = slot + 1
	p.report()
}

// Press puts buttons down.
func (p *Pad) Press(b Button) {
	p.slot.Buttons |= b
	p.report()
}

// Release lets buttons up.
func (p *Pad) Release(b Button) {
	p.slot.Buttons &^= b
	p.report()
}

// Move sets an axis of the sticks, from -1 to 1. They are left X, left Y, right X and
// right Y, and in XInput Y points up.
func (p *Pad) Move(axis int, value float64) {
	p.slot.Sticks[axis] = int16(math.Round(value * math.MaxInt16))
	p.report()
}

// Pull sets the left trigger, which is 0, or the right one, from 0 to 1.
func (p *Pad) Pull(trigger int, value float64) {
	p.slot.Triggers[trigger] = uint8(math.Round(value * math.MaxUint8))
	p.report()
}

// Motors returns how fast the motors run now, from 0 to 1.
func (p *Pad) Motors() (left, right float64) {
	var speeds [2]uint16
	p.xinput.read(p.at+motorsAt, &speeds)
	return float64(speeds[0]) / math.MaxUint16, float64(speeds[1]) / math.MaxUint16
}

// AwaitPolls waits until a program has read the pad n more times. A game does so once
// a frame, so this is how a test keeps step with one.
func (p *Pad) AwaitPolls(n uint32) {
	p.xinput.tb.Helper()
	var first, latest uint32
	p.xinput.read(p.at+pollsAt, &first)
	if !rig.Eventually(func() bool {
		p.xinput.read(p.at+pollsAt, &latest)
		return latest-first >= n
	}) {
		p.xinput.tb.Fatal("no program reads the pad")
	}
}

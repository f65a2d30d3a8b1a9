package screen_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/input"
)

// listener is a player who cannot see the screen.
type listener struct {
	*rig
	heard []string // since the last press
}

func newListener(t *testing.T, options screen.Options, more ...bindings.Entry) *listener {
	l := &listener{}
	options.Narrate = func(sentence string) { l.heard = append(l.heard, sentence) }
	l.rig = newRig(t, &options, more...)
	return l
}

func (l *listener) press(d *input.VirtualDevice, c input.Control) {
	l.heard = nil
	l.tap(d, c)
}

func (l *listener) hears(part string) bool {
	return slices.ContainsFunc(l.heard, func(s string) bool { return strings.Contains(s, part) })
}

// seek presses a key until a sentence has a part. Every press must be answered.
func (l *listener) seek(key input.Control, part string) {
	l.Helper()
	for range 200 {
		if l.hears(part) {
			return
		}
		if l.press(l.keyboard, key); len(l.heard) == 0 {
			l.Fatalf("%v was met with silence on the way to %q", key, part)
		}
	}
	l.Fatalf("%v never led to %q", key, part)
}

func (l *listener) after(key input.Control, want ...string) {
	l.Helper()
	if l.press(l.keyboard, key); !slices.Equal(l.heard, want) {
		l.Fatalf("after %v it said %q, want %q", key, l.heard, want)
	}
}

// named finds the key that a sentence names before some words.
func (l *listener) named(before string) input.Control {
	l.Helper()
	head, _, _ := strings.Cut(l.heard[0], " "+before)
	key, err := input.ParseControl(head[strings.LastIndex(head, " ")+1:])
	if err != nil {
		l.Fatal(err)
	}
	return key
}

// The player knows the arrows and nothing of the screen: not where a row is, nor
// in which order the answers come, nor which keys select and close.
func TestAWholeRebindingIsDoneFromTheSentencesAlone(t *testing.T) {
	for _, answers := range [][]bindings.Policy{nil, {bindings.KeepBoth, bindings.Replace, bindings.Swap}} {
		l := newListener(t, screen.Options{Conflicts: answers}, manyActions()...)
		l.open()
		confirm, back := l.named("selects"), l.named("closes")

		l.seek(up, "Fire, ")
		l.seek(right, "Fire, keyboard, F")
		l.seek(confirm, "Press a key")
		l.seek(input.Key(ebiten.KeySpace), "Space is already used for Jump")
		l.seek(down, "Swap, Jump will be on F")
		l.seek(confirm, "Fire is now on Space.")

		l.seek(down, "Move, keyboard, W / A / S / D")
		l.press(l.keyboard, confirm)
		for range 4 {
			for way, key := range map[string]input.Control{"UP": up, "DOWN": down, "LEFT": left, "RIGHT": right} {
				if l.hears("Press the control for " + way) {
					l.press(l.keyboard, key)
					break
				}
			}
		}
		l.seek(back, "Controls closed.")

		l.wantBindings(fire, input.Keyboard, "Space")
		l.wantBindings(jump, input.Keyboard, "F")
		l.wantBindings(move, input.Keyboard, bindings.Arrows.String())
	}
}

func TestEachChangeIsSaidOnce(t *testing.T) {
	l := newListener(t, screen.Options{})
	l.open()
	if want := []string{"Controls. Enter selects, and Escape closes.", "Bindings", "Play", "Jump, keyboard, Space, 1 of 4"}; !slices.Equal(l.heard, want) {
		t.Fatalf("it opened with %q, want %q", l.heard, want)
	}
	l.after(keyJ)
	l.after(right, "Jump, keyboard 2, empty, 1 of 4")
	l.after(right, "Jump, gamepad, A, 1 of 4")
	l.after(del, "Jump is no longer on A.", "Jump, gamepad, empty")
	l.after(down, "Fire, gamepad, X, 2 of 4")
	l.after(del, "Fire must keep a binding.")
	l.after(del, "Fire must keep a binding.")
	l.after(enter, "Fire", "Not connected: Gamepad")
	l.heard = nil
	if l.tick(320); !slices.Equal(l.heard, []string{"Nothing was pressed, so nothing has changed.", "Fire, gamepad, X, 2 of 4"}) {
		t.Fatalf("the time-out was %q", l.heard)
	}
	l.after(nextPage, "Sticks", "Left stick", "Dead zone, 15%, 1 of 6")
	l.after(right, "Dead zone, 16%")
	l.after(up, "Sticks, page, 2 of 4")
	l.after(right, "Accessibility, page, 3 of 4")
	l.after(up, "Undo, 1 of 2")
	l.after(escape, "Controls closed.")
}

func TestEveryPlaceOnEveryPageHasWords(t *testing.T) {
	l := newListener(t, screen.Options{})
	l.devices.AttachPad()
	l.open()
	l.keys(del) // so that a row has its reset button
	for range 4 {
		for range 30 {
			for _, key := range []input.Control{down, right} {
				before := l.Focus()
				if l.press(l.keyboard, key); l.Focus() != before && len(l.heard) == 0 || l.Focus().Name == "" {
					t.Fatalf("%v led from %+v to %+v in silence", key, before, l.Focus())
				}
			}
		}
		l.keys(nextPage)
	}
}

func TestTheTesterAndTheWizardSpeak(t *testing.T) {
	l := newListener(t, screen.Options{})
	stick := l.attach(input.Info{Axes: 2, Buttons: 4})
	l.open()
	l.seek(nextPage, "Devices")
	l.seek(down, "Test")
	l.seek(enter, "Hold any button")
	if l.press(stick, input.JoyButton(2)); !slices.Equal(l.heard, []string{"Button 3"}) {
		t.Errorf("the tester said %q", l.heard)
	}
	l.seek(escape, "Test")
	l.seek(right, "Set layout")
	l.seek(enter, "Press and release: South Button")
	want := []string{"Now let go.", "Set layout: step 2 of 21", "Press and release: East Button"}
	if l.press(stick, input.JoyButton(2)); !slices.Equal(l.heard, want) {
		t.Errorf("the wizard said %q, want %q", l.heard, want)
	}
}

package input_test

import (
	"context"
	"fmt"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input"
)

func drain(q *input.Queue) (events []input.Event) {
	for e, ok := q.Poll(); ok; e, ok = q.Poll() {
		events = append(events, e)
	}
	return events
}

// only checks that a queue holds just these events, whatever their ticks.
func only(t *testing.T, q *input.Queue, want ...input.Event) {
	t.Helper()
	got := drain(q)
	for i := range got {
		got[i].Tick = 0
	}
	equal(t, fmt.Sprintf("%+v", got), fmt.Sprintf("%+v", want))
}

func TestEachKindOfControlHasItsEvent(t *testing.T) {
	for _, c := range []struct {
		info    input.Info
		control input.Control
		kind    input.EventKind
		hat     uint8
	}{
		{stick, axis0, input.EventAxis, 0}, {pad, leftX, input.EventAxis, 0}, {pad, input.LeftTrigger, input.EventAxis, 0},
		{stick, input.JoyButton(3), input.EventButton, 0}, {pad, input.PadSouth, input.EventButton, 0},
		{stick, input.JoyHat(0).Part(input.Left), input.EventHat, 8}, {stick, input.JoyBall(0).Part(input.Y), input.EventBall, 0},
		{keys, keyA, input.EventKey, 0}, {keys, input.MouseLeft, input.EventMouseButton, 0},
		{keys, input.WheelUp, input.EventWheel, 0}, {keys, input.MouseMotion.Part(input.X), input.EventMouseMotion, 0},
	} {
		h := newDesk(t)
		v, _ := h.plug(c.info)
		q := h.NewQueue(nil)
		h.set(v, c.control, 1)
		h.Update()
		only(t, q, input.Event{Kind: c.kind, Device: 1, Control: c.control, Value: 1, Raw: 1, Hat: c.hat})
	}
}

// typist is a backend that types a character on each tick.
type typist struct{ input.Virtual }

func (*typist) Poll(port *input.Port) { port.Type('ü') }

func TestDevicesFocusTouchesAndTextHaveEvents(t *testing.T) {
	h := newDesk(t)
	q := h.NewQueue(nil)
	v, _ := h.plug(pad)
	only(t, q, input.Event{Kind: input.EventAdded, Device: 1})

	h.virtual.SetTouches(input.Touch{ID: 4})
	h.Update()
	h.virtual.SetTouches()
	h.Update()
	only(t, q, input.Event{Kind: input.EventTouch, Touch: input.Touch{ID: 4}, Value: 1}, input.Event{Kind: input.EventTouch, Touch: input.Touch{ID: 4}})

	h.virtual.SetFocus(false)
	v.Disconnect()
	h.AddBackend(&typist{})
	h.Update()
	only(t, q, input.Event{Kind: input.EventText, Rune: 'ü'}, input.Event{Kind: input.EventFocus}, input.Event{Kind: input.EventRemoved, Device: 1})
}

func TestAnEventHasRawAndCalibratedValues(t *testing.T) {
	h := newDesk(t)
	v, d := h.plug(stick)
	is(t, d.SetSetup(calibrated(axis0, input.Calibration{Invert: true})), nil)
	q := h.NewQueue(nil)
	h.set(v, axis0, 0.5)
	only(t, q, input.Event{Kind: input.EventAxis, Device: 1, Control: axis0, Value: -0.5, Raw: 0.5})
}

func TestAFoldedHatIsAButtonAndAHat(t *testing.T) {
	h := newDesk(t)
	info := folded
	info.Hats = 1
	v, _ := h.plug(info)
	q := h.NewQueue(nil)
	h.set(v, input.JoyButton(5), 1)
	only(t, q,
		input.Event{Kind: input.EventButton, Device: 1, Control: input.JoyButton(5), Value: 1, Raw: 1},
		input.Event{Kind: input.EventHat, Device: 1, Control: input.JoyHat(0).Part(input.Right), Value: 1, Raw: 1, Hat: 2})
}

func TestAHeldKeyRepeatsWithItsModifiers(t *testing.T) {
	h := newDesk(t)
	v, _ := h.plug(keys)
	plain := h.NewQueue(nil)
	q := h.NewQueue(&input.QueueOptions{RepeatDelay: 100 * time.Millisecond, Filter: func(e input.Event) bool { return e.Control == keyA }})
	v.Set(keyA, 1)
	v.Set(input.Key(ebiten.KeyAltRight), 1)
	for range 10 {
		h.Update()
	}
	h.set(v, keyA, 0)
	h.Update()
	h.Update()
	var got string
	for _, e := range drain(q) {
		got += fmt.Sprintf("%d:%v,%v ", e.Tick, e.Value, e.Repeat)
		equal(t, e.Modifiers, input.ModAlt)
	}
	equal(t, got, "1:1,false 7:1,true 9:1,true 11:0,false ")
	equal(t, len(drain(plain)), 3)
}

func TestAQueueIsBoundedAndCountsWhatItDrops(t *testing.T) {
	q := newDesk(t).NewQueue(&input.QueueOptions{Capacity: 2})
	for code := range 5 {
		equal(t, q.Push(input.Event{Code: code}), code < 2)
	}
	q.Poll()
	q.Push(input.Event{Code: 9, Data: "save"})
	only(t, q, input.Event{Kind: input.EventGame, Code: 1}, input.Event{Kind: input.EventGame, Code: 9, Data: "save"})
	equal(t, q.Dropped(), 3)
}

func TestKindsCanBePeekedAndSwitchedOff(t *testing.T) {
	q := newDesk(t).NewQueue(&input.QueueOptions{Kinds: input.EventKey | input.EventText})
	key, text, axis := input.Event{Kind: input.EventKey}, input.Event{Kind: input.EventText}, input.Event{Kind: input.EventAxis}
	for _, e := range []input.Event{key, axis, text} {
		q.Push(e)
	}
	peeked, _ := q.Peek(input.EventText | input.EventAxis)
	equal(t, peeked, text)
	_, found := q.Peek(input.EventAxis)
	equal(t, found, false)

	q.SetEnabled(input.EventKey, false)
	q.SetEnabled(input.EventAxis, true)
	q.Push(key)
	q.Push(axis)
	only(t, q, text, axis)
}

func TestAnotherGoroutineCanWait(t *testing.T) {
	h := newDesk(t)
	q := h.NewQueue(nil)
	answers := make(chan string)
	go func() {
		for range 2 {
			e, err := q.Wait(t.Context())
			answers <- fmt.Sprint(e.Device, err)
		}
	}()
	h.plug(pad)
	equal(t, <-answers, "1 <nil>")

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := q.Wait(ctx)
	is(t, err, context.Canceled)

	q.Close()
	contains(t, <-answers, input.ErrClosed.Error())
	h.plug(pad)
	only(t, q)
}

func TestClosingTheHubEndsAWait(t *testing.T) {
	h := newDesk(t)
	h.plug(pad)
	q := h.NewQueue(nil)
	is(t, h.Close(), nil)
	only(t, q, input.Event{Kind: input.EventRemoved, Device: 1})

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := q.Wait(ctx)
	is(t, err, input.ErrClosed)
}

func TestACallbackSeesFinishedStateAndCanStopItself(t *testing.T) {
	h := newDesk(t)
	v, d := h.plug(pad)
	calls := 0
	var stop func()
	stop = h.OnEvent(input.EventButton, func(input.Event) {
		calls++
		equal(t, d.Pressed(input.PadSouth) && d.Pressed(input.PadEast), true)
		stop()
	})
	h.set(v, leftX, 1)
	v.Set(input.PadSouth, 1)
	h.set(v, input.PadEast, 1)
	h.set(v, input.PadEast, 0)
	equal(t, calls, 1)
}

package script_test

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/hajimehoshi/ebiten/v2"
	"github.com/yohamta/donburi/features/math"
	"pgregory.net/rapid"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
	"github.com/ohashi-go/ohashi/input/script"
	"github.com/ohashi-go/ohashi/internal/seeded"
)

func TestMain(m *testing.M) { seeded.Main(m) }

// state is all that a game could see on one tick.
func state(hub *input.Hub) string {
	touches := hub.AppendTouches(nil)
	slices.SortFunc(touches, func(a, b input.Touch) int { return a.ID - b.ID })
	text := fmt.Sprintln(hub.TPS(), hub.Focused(), touches, hub.Elapsed(), hub.Resumed(), hub.Scale())
	for _, d := range hub.Devices() {
		info := d.Info()
		info.Mapped = false // a replay has the layout without the mapping
		text += fmt.Sprintf("%#v %v presses %v", info, moved(d), d.AppendPresses(nil))
		text += fmt.Sprint(d.Turn(input.PlayerSpace), d.Turn(input.WorldSpace), d.AppendMotion(nil))
		for i := range info.Axes {
			text += fmt.Sprint(" ", d.Reported(input.JoyAxis(i)))
		}
		text += "\n"
	}
	return text
}

// run is a hub that is being recorded.
type run struct {
	hub      *input.Hub
	recorder *script.Recorder
	text     strings.Builder
	states   []string
}

func record(hub *input.Hub) *run {
	r := &run{hub: hub}
	r.recorder = script.NewRecorder(hub, &r.text)
	return r
}

func (r *run) tick() {
	r.hub.Update()
	r.states = append(r.states, state(r.hub))
}

// checkReplay compares the replay with the run, after some ticks of lead-in.
func (r *run) checkReplay(t interface{ Fatalf(string, ...any) }, leadIn int) (calls []script.Call) {
	if err := r.recorder.Close(); err != nil {
		t.Fatalf("%v", err)
	}
	var states []string
	_, err := play(r.text.String(), &script.Options{Call: func(c script.Call) error {
		calls = append(calls, c)
		return nil
	}}, func(hub *input.Hub) { states = append(states, state(hub)) })
	if err != nil {
		t.Fatalf("%v\n%.2000s", err, &r.text)
	}
	if !slices.Equal(r.states, states[leadIn:]) {
		t.Fatalf("%s\n%.2000s", cmp.Diff(r.states, states[leadIn:]), &r.text)
	}
	return calls
}

const mappedLine = "03000000341200000100000000000000,Mapped,a:b0,b:b1,dpup:h0.1,leftx:a0,lefttrigger:a1,"

var (
	oddText = rapid.OneOf(rapid.String(), rapid.StringOf(rapid.SampledFrom([]rune("a \"\\\n\r#=:,.\x1b\x00\ufeff"))), rapid.Just("\xff\xfe"))
	values  = rapid.OneOf(rapid.SampledFrom([]float64{0, 0, 1, 1, -1, 0.5, 0.3}), rapid.Float64Range(-2, 2))
	models  = rapid.SampledFrom([]input.Info{
		{Class: input.Keyboard, Name: "Keyboard and mouse"},
		{Class: input.Keyboard},
		{Standard: true, Vendor: 0x054c, Product: 0x09cc, Version: 0x8111, Features: input.FeatureTriggerRumble | input.FeatureLED},
		{Standard: true, Axes: 2},
		{Axes: 2, Buttons: 2, Hats: 1, Balls: 1, Type: input.TypeFlightStick},
		{Axes: 2, Buttons: 6, FoldedHats: true, Vendor: 0x1234, Product: 1},
		{Axes: 1, Auxiliary: true},
		{},
	})
	controls = rapid.SampledFrom([]input.Control{
		input.Key(ebiten.KeyA), input.Key(ebiten.KeyShift), input.MouseLeft, input.WheelUp, input.WheelDown,
		input.MouseMotion.Part(input.X), input.MousePosition.Part(input.Y),
		input.PadSouth, input.LeftTrigger, input.LeftStick.Part(input.Up), input.DPad.Part(input.X),
		input.JoyButton(0), input.JoyButton(2), input.JoyAxis(0), input.JoyAxis(1),
		input.JoyHat(0).Part(input.Up), input.JoyHat(0).Part(input.Down), input.JoyBall(0).Part(input.X),
	})
)

// hands does random things to virtual devices.
type hands struct {
	input.Virtual
	devices []*input.VirtualDevice
	leadIn  bool // leave out what a recorder cannot learn afterwards: parts of a notch, and touches without focus
}

func (h *hands) act(t *rapid.T) {
	for range rapid.IntRange(0, 12).Draw(t, "acts") {
		switch what := rapid.IntRange(0, 19).Draw(t, "act"); {
		case what == 16 || len(h.devices) == 0:
			info := models.Draw(t, "model")
			if info.Name == "" {
				info.Name, info.Serial = oddText.Draw(t, "name"), oddText.Draw(t, "serial")
			}
			d, _ := h.Attach(info)
			h.devices = append(h.devices, d)
		case what == 17:
			h.devices[0].Disconnect()
			h.devices = h.devices[1:]
		case what == 18 && !h.leadIn:
			h.SetFocus(rapid.IntRange(0, 2).Draw(t, "focus") != 1)
		case what == 19:
			var touches []input.Touch
			for id := range rapid.IntRange(0, 2).Draw(t, "fingers") {
				touches = append(touches, input.Touch{ID: id, Position: math.NewVec2(3+values.Draw(t, "x"), 1)})
			}
			h.SetTouches(touches...)
		default:
			h.move(t, what%3 == 0)
		}
	}
}

func (h *hands) move(t *rapid.T, tap bool) {
	c, v := controls.Draw(t, "control"), values.Draw(t, "value")
	if h.leadIn && c.Kind() == input.KindWheel {
		return
	}
	for _, d := range h.devices {
		if d.Set(c, v); tap {
			d.Set(c, 0)
		}
	}
}

func TestARecordingReplaysTickForTick(t *testing.T) {
	var db mapping.DB
	if warnings, err := db.Load("db", strings.NewReader(mappedLine)); err != nil || warnings != nil {
		t.Fatal(warnings, err)
	}
	rapid.Check(t, func(t *rapid.T) {
		live := &hands{leadIn: true}
		hub := input.NewHub(nil, &input.Options{Backends: []input.Backend{live}, Mappings: &db})
		before := rapid.SampledFrom([]int{0, 0, 1, 4}).Draw(t, "ticks before")
		for range before {
			live.act(t)
			hub.Update()
		}
		live.leadIn = false
		r := record(hub)
		for range rapid.IntRange(1, 20).Draw(t, "ticks") {
			live.act(t)
			r.tick()
		}
		r.checkReplay(t, min(before, 1))
	})
}

func TestCallsComeBackWhole(t *testing.T) {
	check := func(t interface{ Fatalf(string, ...any) }, want script.Call) {
		r := record(newHub(&input.Virtual{}))
		r.tick()
		r.recorder.CallFor(want.Player, want.Verb, want.Args...)
		r.tick()
		r.recorder.Call("after the last tick")
		want.Tick = 1
		if got := r.checkReplay(t, 0); !cmp.Equal([]script.Call{want}, got, cmpopts.EquateEmpty()) {
			t.Fatalf("got %.200v, want %.200v", got, want)
		}
	}
	check(t, script.Call{Verb: "end", Args: []string{"player=1", "", "a.", ".b", "\\"}})
	check(t, script.Call{Verb: "profile", Args: []string{strings.Repeat("\x00é", 1<<20), strings.Repeat("x", 1<<17)}})
	check(t, script.Call{Verb: "many", Args: slices.Repeat([]string{"word"}, 30_000)})
	rapid.Check(t, func(t *rapid.T) {
		check(t, script.Call{
			Verb: oddText.Draw(t, "verb"), Args: rapid.SliceOf(oddText).Draw(t, "args"), Player: rapid.IntRange(0, 3).Draw(t, "player"),
		})
	})
}

func TestACallTooLongToReplayIsAnError(t *testing.T) {
	recorder := script.NewRecorder(newHub(&input.Virtual{}), io.Discard)
	recorder.Call("save", strings.Repeat("x", 8<<20))
	if err := recorder.Close(); err == nil || !strings.Contains(err.Error(), "8 MiB") {
		t.Errorf("got %v", err)
	}
}

func TestValuesAreRecordedBeforeCalibration(t *testing.T) {
	var live input.Virtual
	stick, _ := live.Attach(input.Info{Axes: 1})
	r := record(newHub(&live))
	r.tick()
	if err := stick.Device().SetSetup(input.Setup{Calibration: map[input.Control]input.Calibration{input.JoyAxis(0): {Invert: true}}}); err != nil {
		t.Fatal(err)
	}
	stick.Set(input.JoyAxis(0), 1.0/3)
	r.tick()
	r.checkReplay(t, 0)
	if !strings.Contains(r.text.String(), "Joy.Axis0=0.3333333333333333\n") {
		t.Error(&r.text)
	}
}

func TestRatesAndTypedTextAreRecorded(t *testing.T) {
	const text = "tps 30\n1 type \"#\"\n1 type \"\\n\"\n2 tps 120\n4 end\n"
	player := script.NewPlayer("s.txt", strings.NewReader(text), nil)
	r := record(newHub(player))
	for !player.Done() {
		r.tick()
	}
	r.checkReplay(t, 0)
	if got := r.text.String(); got != text {
		t.Errorf("got %q", got)
	}
}

func TestCloseReportsAFailedWriteAndStops(t *testing.T) {
	full := errors.New("disk full")
	reader, writer := io.Pipe()
	reader.CloseWithError(full)
	hub := newHub(&input.Virtual{})
	recorder := script.NewRecorder(hub, writer)
	hub.Update()
	if err := recorder.Close(); !errors.Is(err, full) {
		t.Errorf("got %v", err)
	}

	var live input.Virtual
	r := record(newHub(&live))
	r.tick()
	r.checkReplay(t, 0)
	closed := r.text.String()
	live.AttachPad()
	r.tick()
	r.tick()
	if err := r.recorder.Close(); err != nil || r.text.String() != closed {
		t.Errorf("after Close: %v, %q", err, &r.text)
	}
}

package main

import (
	"fmt"
	"math"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"
	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bench/internal/load"
	"github.com/ohashi-go/ohashi/bench/internal/timing"
	"github.com/ohashi-go/ohashi/input"
)

// A field is one of each contender, each with its own state.
type field struct {
	ticks         [timing.Contenders]func()
	ohashi        *load.Game
	direct, floor byHand
	escaped       []byte
}

func newField(fault string) (*field, error) {
	game, err := load.NewGame(&input.Ebitengine{}, input.Gamepad, load.NewScheme(load.Actions), load.Players)
	if err != nil {
		return nil, err
	}
	f := &field{ohashi: game, direct: newByHand(), floor: newByHand()}
	f.ticks = [...]func(){timing.Ohashi: game.Tick, timing.Direct: f.direct.askAll, timing.Floor: f.floor.readOnce}
	switch fault {
	case "slowdown":
		f.ticks[timing.Ohashi] = func() { spin(time.Duration(timing.Time(game.Tick))) }
	case "allocation":
		f.ticks[timing.Ohashi] = func() { game.Tick(); f.escaped = make([]byte, 1) }
	}
	return f, nil
}

func spin(d time.Duration) {
	for end := time.Now().Add(d); time.Now().Before(end); {
		continue
	}
}

// byHand is input code that calls Ebitengine itself. A pad's id is its index.
type byHand []load.Reading

func newByHand() byHand {
	return load.NewReadings(load.Players, len(load.Buttons), len(load.Sticks))
}

// askAll is the contender "direct".
func (h byHand) askAll() {
	for player, out := range h {
		id := ebiten.GamepadID(player)
		for i := range load.Buttons {
			button := load.Buttons[i].Engine
			out.Buttons[i] = load.Press{
				Pressed:      ebiten.IsStandardGamepadButtonPressed(id, button),
				JustPressed:  inpututil.IsStandardGamepadButtonJustPressed(id, button),
				JustReleased: inpututil.IsStandardGamepadButtonJustReleased(id, button),
			}
		}
		for i := range load.Sticks {
			out.Sticks[i] = deadZone(readStick(id, i))
		}
	}
}

// readOnce is the contender "floor".
func (h byHand) readOnce() {
	for player, out := range h {
		id := ebiten.GamepadID(player)
		for i := range load.Buttons {
			out.Buttons[i].Pressed = ebiten.IsStandardGamepadButtonPressed(id, load.Buttons[i].Engine)
		}
		for i := range load.Sticks {
			out.Sticks[i] = readStick(id, i)
		}
	}
}

func readStick(id ebiten.GamepadID, index int) dmath.Vec2 {
	stick := &load.Sticks[index]
	return dmath.NewVec2(ebiten.StandardGamepadAxisValue(id, stick.X), ebiten.StandardGamepadAxisValue(id, stick.Y))
}

// deadZone is radial, with the bounds that Ohashi has by default.
func deadZone(v dmath.Vec2) dmath.Vec2 {
	const inner, outer = 0.15, 0.95
	length := math.Sqrt(v.X*v.X + v.Y*v.Y)
	if length <= inner {
		return dmath.Vec2{}
	}
	return v.MulScalar(min(1, (length-inner)/(outer-inner)) / length)
}

// compare returns how many presses began on this tick, or an error if Ohashi
// and direct have different answers.
func compare(ohashi, direct []load.Reading) (presses int, err error) {
	const rounding = 1e-3
	for player, want := range direct {
		for i, got := range ohashi[player].Buttons {
			if got != want.Buttons[i] {
				return 0, fmt.Errorf("player %d, %v: ohashi saw %+v and direct %+v", player, load.Buttons[i].Control, got, want.Buttons[i])
			}
			if got.JustPressed {
				presses++
			}
		}
		for i, got := range ohashi[player].Sticks {
			if near := got.Distance(want.Sticks[i]) < rounding; !near {
				return 0, fmt.Errorf("player %d, %v: ohashi saw %v and direct %v", player, load.Sticks[i].Control, got, want.Sticks[i])
			}
		}
	}
	return presses, nil
}

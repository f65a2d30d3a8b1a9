package load

import "github.com/ohashi-go/ohashi/input"

// A Tape holds each player's poses. It plays in a loop.
type Tape [][]Pose

// NewTape returns a tape too long for a processor to learn its branches.
func NewTape(players int) Tape {
	tape := make(Tape, players)
	for player := range tape {
		tape[player] = Poses(player, 2048)
	}
	return tape
}

// At returns a player's pose on a tick.
func (t Tape) At(player, tick int) *Pose { return &t[player][tick%len(t[player])] }

// A Virtual is a game on virtual pads, which needs no display.
type Virtual struct {
	*Game
	pads []*input.VirtualDevice
	tape Tape
	at   int
}

// NewVirtual returns a game with a player and a pad for each track of a tape.
func NewVirtual(scheme Scheme, tape Tape) (*Virtual, error) {
	v := &Virtual{tape: tape}
	backend := &input.Virtual{}
	for range tape {
		v.pads = append(v.pads, backend.AttachPad())
	}
	var err error
	v.Game, err = NewGame(backend, input.Gamepad, scheme, len(tape))
	return v, err
}

// Move puts the pads into their next poses.
func (v *Virtual) Move() {
	for player, pad := range v.pads {
		pose := v.tape.At(player, v.at)
		for i, down := range pose.Buttons {
			value := 0.0
			if down {
				value = 1
			}
			pad.Set(Buttons[i].Control, value)
		}
		for i, tilt := range pose.Sticks {
			pad.SetVector(Sticks[i].Control, tilt.X, tilt.Y)
		}
	}
	v.at++
}

// Play is [Virtual.Move] and then [Game.Tick]. Moving stands in for the poll
// of a real backend.
func (v *Virtual) Play() {
	v.Move()
	v.Tick()
}

package main_test

import (
	"testing"

	"github.com/ohashi-go/ohashi/actions"
)

// recordFrames returns one player's state, and the frames that follow on it.
func recordFrames(b *testing.B) (*actions.State, []*actions.Frame) {
	game := standardGame(b)
	state := actions.StateComponent.Get(game.Players[0])
	start := &actions.State{}
	start.CopyFrom(state)
	frames := make([]*actions.Frame, 1024)
	for i := range frames {
		game.Play()
		frames[i] = state.NewFrame()
		frames[i].CopyFrom(state.Frame())
	}
	return start, frames
}

func BenchmarkFrameEncode(b *testing.B) {
	_, frames := recordFrames(b)
	var packet []byte
	var err error
	tick := 0
	repeat(b, func() {
		if packet, err = frames[tick%len(frames)].AppendBinary(packet[:0]); err != nil {
			b.Fatal(err)
		}
		tick++
	})
}

func BenchmarkFrameDecode(b *testing.B) {
	state, frames := recordFrames(b)
	packets := make([][]byte, len(frames))
	for i, frame := range frames {
		var err error
		if packets[i], err = frame.MarshalBinary(); err != nil {
			b.Fatal(err)
		}
	}
	frame, tick := state.NewFrame(), 0
	repeat(b, func() {
		if err := frame.UnmarshalBinary(packets[tick%len(packets)]); err != nil {
			b.Fatal(err)
		}
		tick++
	})
}

// BenchmarkRollback restores a player's state, replays 8 frames and saves it.
func BenchmarkRollback(b *testing.B) {
	const depth = 8
	saved, frames := recordFrames(b)
	state, tick := &actions.State{}, 0
	repeat(b, func() {
		state.CopyFrom(saved)
		for range depth {
			if err := state.Apply(frames[tick%len(frames)]); err != nil {
				b.Fatal(err)
			}
			tick++
		}
		saved.CopyFrom(state)
	})
}

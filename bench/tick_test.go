package main_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bench/internal/load"
	"github.com/ohashi-go/ohashi/bindings"
)

// newGame returns a game on virtual pads that has been played for a moment.
func newGame(tb testing.TB, scheme load.Scheme, tape load.Tape) *load.Virtual {
	tb.Helper()
	game, err := load.NewVirtual(scheme, tape)
	if err != nil {
		tb.Fatal(err)
	}
	for range 100 {
		game.Play()
	}
	return game
}

func standardGame(tb testing.TB) *load.Virtual {
	tb.Helper()
	return newGame(tb, load.NewScheme(load.Actions), load.NewTape(load.Players))
}

func restingGame(tb testing.TB, players int) *load.Virtual {
	tb.Helper()
	return newGame(tb, load.NewScheme(load.Actions), slices.Repeat(load.Tape{{{}}}, players))
}

func repeat(b *testing.B, work func()) {
	b.ReportAllocs()
	for b.Loop() {
		work()
	}
}

func BenchmarkIdle(b *testing.B) { repeat(b, restingGame(b, load.Players).Tick) }

func BenchmarkBusy(b *testing.B) { repeat(b, standardGame(b).Play) }

// BenchmarkChordsAndSets adds 8 chords to the standard load, and a menu above
// it that opens or closes every 30 ticks.
func BenchmarkChordsAndSets(b *testing.B) {
	scheme, menu := layeredScheme()
	game := newGame(b, scheme, load.NewTape(load.Players))
	tick := 0
	repeat(b, func() {
		if tick++; tick%30 == 0 {
			for _, player := range game.Players {
				state := actions.StateComponent.Get(player)
				state.SetEnabled(menu, !state.Enabled(menu))
			}
		}
		game.Play()
	})
}

func layeredScheme() (load.Scheme, *actions.Set) {
	play := actions.NewSet("play")
	menu := actions.NewSet("menu", actions.SetOptions{Priority: 1, Inactive: true})
	var scheme load.Scheme
	var entries []bindings.Entry
	add := func(set *actions.Set, source bindings.Source) {
		button := set.Button(fmt.Sprint("button", len(scheme.Buttons)))
		scheme.Buttons = append(scheme.Buttons, button)
		entries = append(entries, bindings.Bind(button, source))
	}
	for _, button := range load.Buttons {
		add(play, button.Control)
	}
	faces, shoulders := load.Buttons[:4], load.Buttons[4:6]
	for _, face := range faces {
		add(menu, face.Control)
		for _, shoulder := range shoulders {
			add(play, bindings.Chord(shoulder.Control, face.Control))
		}
	}
	for i, stick := range load.Sticks {
		scheme.Sticks = append(scheme.Sticks, play.Vector(fmt.Sprint("stick", i)))
		entries = append(entries, bindings.Bind(scheme.Sticks[i], stick.Control))
	}
	scheme.Table = bindings.MustTable(entries...)
	return scheme, menu
}

func BenchmarkPlayers(b *testing.B) {
	for _, players := range []int{1, 4, 16, 64} {
		b.Run(fmt.Sprint("n=", players), func(b *testing.B) {
			repeat(b, newGame(b, load.NewScheme(load.Actions), load.NewTape(players)).Play)
		})
	}
}

// BenchmarkActions has one player.
func BenchmarkActions(b *testing.B) {
	for _, count := range []int{16, 64, 256, 1024, 4096} {
		b.Run(fmt.Sprint("n=", count), func(b *testing.B) {
			repeat(b, newGame(b, load.NewScheme(count), load.NewTape(1)).Play)
		})
	}
}

// BenchmarkTableEdit swaps two of a player's buttons, and runs the tick that
// takes the new table up.
func BenchmarkTableEdit(b *testing.B) {
	game := standardGame(b)
	table := bindings.TableComponent.Get(game.Players[0])
	slot := bindings.Slot{Action: game.Buttons[0], Class: load.Buttons[0].Control.Class()}
	edits := 0
	repeat(b, func() {
		edits++
		if _, err := table.Rebind(slot, load.Buttons[edits%2].Control, bindings.Swap); err != nil {
			b.Fatal(err)
		}
		game.Play()
	})
}

package game_test

import (
	"fmt"
	"strings"
	"testing"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/demo/controls"
	"github.com/ohashi-go/ohashi/demo/game"
	"github.com/ohashi-go/ohashi/input"
)

func TestAGameByTouchReplays(t *testing.T) {
	var phone input.Virtual
	var recording strings.Builder
	g := game.New(game.Options{Backends: []input.Backend{&phone}})
	g.Record(&recording)
	playItem, buttonA := dmath.NewVec2(480, 366), dmath.NewVec2(847, 294)
	for _, at := range []dmath.Vec2{playItem, playItem, playItem, buttonA} {
		for _, touches := range [][]input.Touch{nil, nil, {{Position: at}}, nil} {
			phone.SetTouches(touches...)
			if err := g.Update(); err != nil {
				t.Fatal(err)
			}
		}
	}
	if err := g.Close(); err != nil {
		t.Fatal(err)
	}
	const want = "scene title, scene lobby, P1 joins with Touch controls, scene play, wave 1 begins, P1 dashes"
	if got := replay(t, recording.String()); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestAClickOnTheControlsScreenLandsInAReplayThatIsNotDrawn(t *testing.T) {
	g, _ := playThrough(t, `2 Mouse.Position=480,418 Mouse.Left=1 Mouse.Left=0
		10 Mouse.Position=352,269 Mouse.Left=1 Mouse.Left=0
		20 J=1 J=0
		30 end`)
	var dashes []bindings.Binding
	for player := range bindings.TableComponent.Iter(g.World()) {
		dashes = append(dashes, bindings.TableComponent.Get(player).Bindings(controls.Dash, input.Keyboard)...)
	}
	if got := fmt.Sprint(dashes); got != "[J]" {
		t.Errorf("Dash is on %s, want [J]", got)
	}
}

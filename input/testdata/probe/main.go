// Probe prints one line a tick of what the Ebitengine backend gives. It prints
// events, or with the argument "quiet" reads a few controls while nothing
// listens. The south button makes its pad rumble, and R rescans.
package main

import (
	"fmt"
	"log"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input"
)

type game struct {
	hub   *input.Hub
	quiet bool
	line  []string
}

func (g *game) say(format string, args ...any) { g.line = append(g.line, fmt.Sprintf(format, args...)) }

func (g *game) Update() error {
	g.line = nil
	g.hub.Update()
	for _, d := range g.hub.Devices() {
		if d.Pressed(input.PadSouth) {
			if err := d.Rumble(input.Rumble{Left: 1, Right: 0.25, Duration: time.Second}); err != nil {
				return err
			}
		}
		if d.Pressed(input.Key(ebiten.KeyR)) {
			g.hub.Rescan()
		}
		for _, c := range []input.Control{input.Key(ebiten.KeyA), input.RightTrigger, input.JoyButton(1)} {
			if g.quiet && d.Value(c) != 0 {
				g.say("%v=%v", c, d.Value(c))
			}
		}
	}
	fmt.Println(strings.Join(g.line, " "))
	return nil
}

func (g *game) see(e input.Event) {
	switch e.Kind {
	case input.EventAdded:
		info := g.hub.Device(e.Device).Info()
		g.say("+%d(%s, %v, %v)", e.Device, info.Name, info.Type, info.Family)
	case input.EventRemoved:
		g.say("-%d", e.Device)
	case input.EventText:
		g.say("%q", e.Rune)
	case input.EventTouch:
		g.say("touch%v=%v", e.Touch, e.Value)
	default:
		g.say("%v=%v", e.Control, e.Value)
	}
}

func (*game) Draw(*ebiten.Image) {}

func (*game) Layout(width, height int) (int, int) { return width, height }

func main() {
	g := &game{hub: input.NewHub(nil, nil), quiet: slices.Contains(os.Args, "quiet")}
	if !g.quiet {
		g.hub.OnEvent(input.AllEvents, g.see)
	}
	if err := ebiten.RunGame(g); err != nil {
		log.Fatal(err)
	}
}

// Echo prints one line a tick, of the input that Ebitengine reports. It draws
// red, or green while G is down. Q quits, P panics and H hangs.
package main

import (
	"fmt"
	"image/color"
	"log"
	"os"
	"strings"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
)

type game struct{}

func (game) Update() error {
	switch {
	case ebiten.IsKeyPressed(ebiten.KeyQ):
		return ebiten.Termination
	case ebiten.IsKeyPressed(ebiten.KeyP):
		panic("asked to panic")
	case ebiten.IsKeyPressed(ebiten.KeyH):
		time.Sleep(time.Hour)
	}
	var line strings.Builder
	echoDesk(&line)
	for _, id := range ebiten.AppendGamepadIDs(nil) {
		echoPad(&line, id)
	}
	fmt.Println(strings.TrimSpace(line.String()))
	return nil
}

func echoDesk(line *strings.Builder) {
	for key := range ebiten.KeyMax + 1 {
		if ebiten.IsKeyPressed(key) {
			fmt.Fprint(line, " ", key)
		}
	}
	if text := ebiten.AppendInputChars(nil); len(text) > 0 {
		fmt.Fprintf(line, " %q", string(text))
	}
	if ebiten.IsMouseButtonPressed(ebiten.MouseButtonLeft) {
		x, y := ebiten.CursorPosition()
		fmt.Fprintf(line, " click %d,%d", x, y)
	}
	if _, y := ebiten.Wheel(); y != 0 {
		fmt.Fprint(line, " wheel ", y)
	}
	for _, id := range ebiten.AppendTouchIDs(nil) {
		x, y := ebiten.TouchPosition(id)
		fmt.Fprintf(line, " touch %d,%d", x, y)
	}
}

func echoPad(line *strings.Builder, id ebiten.GamepadID) {
	fmt.Fprintf(line, " %d:%s", id, ebiten.GamepadName(id))
	for axis := range ebiten.GamepadAxisCount(id) {
		if value := ebiten.GamepadAxisValue(id, axis); value != 0 {
			fmt.Fprintf(line, " a%d=%g", axis, value)
		}
	}
	for button := range ebiten.GamepadButton(ebiten.GamepadButtonCount(id)) {
		if ebiten.IsGamepadButtonPressed(id, button) {
			fmt.Fprintf(line, " b%d", button)
		}
	}
	if x := ebiten.StandardGamepadAxisValue(id, ebiten.StandardGamepadAxisLeftStickHorizontal); x != 0 {
		fmt.Fprint(line, " leftx=", x)
	}
	if ebiten.IsStandardGamepadButtonPressed(id, ebiten.StandardGamepadButtonRightBottom) {
		line.WriteString(" south")
		ebiten.VibrateGamepad(id, &ebiten.VibrateGamepadOptions{Duration: time.Second, StrongMagnitude: 0.5})
	}
}

func (game) Draw(screen *ebiten.Image) {
	screen.Fill(color.RGBA{R: 255, A: 255})
	if ebiten.IsKeyPressed(ebiten.KeyG) {
		screen.Fill(color.RGBA{G: 255, A: 255})
	}
}

func (game) Layout(width, height int) (int, int) { return width, height }

func main() {
	if len(os.Args) > 1 {
		log.Fatal("unknown argument ", os.Args[1])
	}
	config, err := os.UserConfigDir()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(config)
	if err := ebiten.RunGame(game{}); err != nil {
		log.Fatal(err)
	}
	fmt.Println("bye", os.Getenv("PLAYER"))
}

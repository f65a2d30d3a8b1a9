package sdl_test

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/sdl"
	"github.com/ohashi-go/ohashi/internal/conformance/sdlrig"
)

// sdlWithout returns a copy of the system's SDL that lacks some functions.
func sdlWithout(t *testing.T, symbols ...string) string {
	t.Helper()
	if sdlrig.Chosen() != "" {
		t.Skip("only SDL2 has old versions")
	}
	sdlrig.Library(t)
	maps, err := os.ReadFile("/proc/self/maps")
	if err != nil {
		t.Fatal(err)
	}
	lib, err := os.ReadFile(string(regexp.MustCompile(`/.*/libSDL2-2\.0\.so.*`).Find(maps)))
	if err != nil {
		t.Fatal(err)
	}
	for _, symbol := range symbols {
		lib = bytes.ReplaceAll(lib, []byte(symbol+"\x00"), []byte("OLD"+symbol[3:]+"\x00"))
	}
	path := filepath.Join(t.TempDir(), "old.so")
	if err := os.WriteFile(path, lib, 0o755); err != nil {
		t.Fatal(err)
	}
	return path
}

func wantOpenError(t *testing.T, library, want string) {
	t.Helper()
	b, err := sdl.Open(&sdl.Options{Library: library})
	if b != nil || err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), library) {
		t.Errorf("got %v, want an error with %q and %q", err, library, want)
	}
}

func TestAWrongLibraryIsAClearError(t *testing.T) {
	wantOpenError(t, filepath.Join(t.TempDir(), "missing.so"), "cannot load the SDL2 library")
	wantOpenError(t, "./doc.go", "cannot load the SDL2 library")
	wantOpenError(t, sdlWithout(t, "SDL_JoystickRumble"), "has no SDL_JoystickRumble: want SDL2, version 2.0.9 or later")
}

func TestWhatAnOldSDLLacksIsUnsupported(t *testing.T) {
	var recent []string
	for _, f := range sdl.Functions(false) {
		if f.Since != "" {
			recent = append(recent, f.Symbol)
		}
	}
	d := newDeskOn(t, sdlWithout(t, recent...), padInfo)
	d.device.SetPlayerIndex(3)
	d.joystick.SetButton(0, 1)
	d.hub.Update()
	if info := d.device.Info(); info.Features != input.FeatureRumble || !d.device.Pressed(input.PadSouth) {
		t.Errorf("got %+v", info)
	}
	if err := d.device.Rumble(shake); err != nil || d.joystick.Output().Motors[0] != 1 {
		t.Errorf("the motors run at %v (%v)", d.joystick.Output().Motors, err)
	}
	d.Attach(stickInfo)
	d.find(t, stickInfo.Name)
	if err := d.device.Rumble(shake); !errors.Is(err, errors.ErrUnsupported) {
		t.Errorf("with no motors, got %v", err)
	}
}

// wireless returns the chosen SDL with testdata/wireless.c in front.
func wireless(t *testing.T, flags ...string) string {
	t.Helper()
	library, behind := filepath.Join(t.TempDir(), "wireless.so"), sdlrig.Library(t)
	if dir := filepath.Dir(behind); dir != "." {
		flags = append(flags, "-L"+dir, "-Wl,-rpath,"+dir)
	}
	compile(t, append(flags, "-shared", "-fPIC", "-o", library, "testdata/wireless.c", "-l:"+filepath.Base(behind))...)
	return library
}

func TestSDL3IsTakenWhereItIsFound(t *testing.T) {
	if !three() {
		t.Skip("this needs SDL3 to be found")
	}
	if err := sdlrig.Open(t).Backend.Close(); err != nil { // the loader now knows it by its name
		t.Fatal(err)
	}
	b, err := sdl.Open(nil)
	if err != nil {
		t.Fatal(err)
	}
	if version := b.Version(); b.Close() != nil || !strings.HasPrefix(version, "3.") {
		t.Errorf("got %s", version)
	}
}

// On Windows SDL knows an Xbox pad's battery and motors only from its first press.
func TestAPadUnderRawInputIsWaitedFor(t *testing.T) {
	const unknownPower, wired = 5, 4
	d, info := newDeskOn(t, wireless(t, "-DRAW_INPUT"), stickInfo), padInfo
	info.Hats = 1
	d.joystick = d.Attach(info)
	d.joystick.SetHat(0, unknownPower)
	d.joystick.SetBroken(true)
	d.find(t, info.Name)
	if err := d.device.Rumble(shake); err != nil {
		t.Errorf("before the first press, got %v", err)
	}
	d.hub.Update()

	d.joystick.SetHat(0, wired)
	d.joystick.SetBroken(false)
	d.hub.Rescan()
	d.hub.Update()
	if battery, err := d.device.Battery(); err != nil || !battery.Wired || d.joystick.Output().Motors[0] != 1 {
		t.Errorf("the battery is %+v (%v), and the output %+v", battery, err, d.joystick.Output())
	}
}

func TestSerialAndBatteryComeFromSDL(t *testing.T) {
	d := newDeskOn(t, wireless(t), stickInfo)
	if got := d.device.Info().Serial; got != "a0-5a-5c" {
		t.Errorf("the serial is %q", got)
	}
	for level, want := range []input.Battery{{Level: 0.05}, {Level: 0.2}, {Level: 0.7}, {Level: 1}, {Level: 1, Wired: true}} {
		d.joystick.SetHat(0, uint8(level))
		if got, err := d.device.Battery(); got != want || err != nil {
			t.Errorf("got %+v (%v), want %+v", got, err, want)
		}
	}
	d.joystick.SetHat(0, 5)
	if _, err := d.device.Battery(); !errors.Is(err, errors.ErrUnsupported) {
		t.Errorf("for an unknown level, got %v", err)
	}
}

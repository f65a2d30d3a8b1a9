package vm_test

import (
	"errors"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/internal/rig"
	"github.com/ohashi-go/ohashi/internal/rig/vm"
)

const echo = "./internal/rig/vm/testdata/echo"

func TestMain(m *testing.M) { vm.Main(m) }

// wantLast checks the last lines that the guest printed.
func wantLast(t *testing.T, g *vm.Guest, lines ...string) {
	t.Helper()
	if got, want := g.Stdout(), "\n"+strings.Join(lines, "\n")+"\n"; !strings.HasSuffix(got, want) {
		t.Fatalf("the guest printed %q, which should end in %q", got, want)
	}
}

func TestInputArrivesOnTheNextTick(t *testing.T) {
	t.Parallel()
	g := vm.Start(t, echo, nil)
	g.Tap(ebiten.KeyA, ebiten.KeySpace)
	wantLast(t, g, "A Space", "")
	g.Click(30, 40)
	wantLast(t, g, "click 30,40", "")
	g.TapAt(5, 6)
	wantLast(t, g, "touch 5,6", "")
	g.Type("é")
	g.Wheel(0, -2)
	g.Touch(1, 1, 1)
	g.MoveTouch(1, 7, 8)
	g.Tick(2)
	wantLast(t, g, `"é" wheel -2 touch 7,8`, "touch 7,8")
	if got := g.Ticks(); got != 8 {
		t.Errorf("%d ticks ran, want 8", got)
	}
}

func TestPadsComeAndGo(t *testing.T) {
	t.Parallel()
	g := vm.Start(t, echo, nil)
	pad := g.PlugPad(&vm.PadOptions{Name: "Pad"})
	stick := g.PlugJoystick(&vm.PadOptions{Name: "Stick"})
	pad.LeftStick(0.5, 0)
	stick.SetAxis(3, -1)
	pad.Tap(ebiten.StandardGamepadButtonRightBottom)
	wantLast(t, g,
		"0:Pad a0=0.5 a2=-1 a5=-1 b0 leftx=0.5 south 1:Stick a3=-1",
		"0:Pad a0=0.5 a2=-1 a5=-1 leftx=0.5 1:Stick a3=-1")
	if got := pad.Rumbles(); len(got) != 1 || got[0].StrongMagnitude != 0.5 || len(stick.Rumbles()) != 0 {
		t.Errorf("the pad got %v and the stick %v, want one rumble of 0.5 on the pad", got, stick.Rumbles())
	}

	pad.Unplug()
	stick.Unplug()
	g.Tick(1)
	stick.Plug()
	stick.TapButton(15)
	wantLast(t, g, "", "0:Stick a3=-1 b15", "0:Stick a3=-1")
}

func TestFramesShowTheLastTick(t *testing.T) {
	t.Parallel()
	g := vm.Start(t, echo, &vm.Options{Width: 200, Height: 100})
	g.Tick(1)
	if got := g.Frame().At(199, 99); got != (color.RGBA{R: 255, A: 255}) {
		t.Errorf("the corner is %v, want red", got)
	}

	g.Resize(400, 300)
	g.Press(ebiten.KeyG)
	g.Tick(1)
	path := filepath.Join(t.TempDir(), "frame.png")
	g.Save(path)
	file, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	saved, err := png.Decode(strings.NewReader(string(file)))
	if err != nil {
		t.Fatal(err)
	}
	if got := saved.At(399, 299); got != (color.RGBA{G: 255, A: 255}) {
		t.Errorf("the saved corner is %v, want green", got)
	}
}

func TestConfigIsPrivateUnlessHandedOn(t *testing.T) {
	first := vm.Start(t, echo, nil)
	if !strings.HasPrefix(first.Stdout(), first.ConfigDir()) {
		t.Errorf("the game uses %q, want %q", first.Stdout(), first.ConfigDir())
	}
	if other := vm.Start(t, echo, nil); other.Stdout() == first.Stdout() {
		t.Errorf("two games share %q", first.Stdout())
	}
	if again := vm.Start(t, echo, &vm.Options{ConfigDir: first.ConfigDir()}); again.Stdout() != first.Stdout() {
		t.Errorf("the restart uses %q, want %q", again.Stdout(), first.Stdout())
	}
}

func TestAGameMayQuit(t *testing.T) {
	g := vm.Start(t, echo, &vm.Options{Env: []string{"PLAYER=one"}})
	g.Tap(ebiten.KeyQ)
	if !g.Exited() {
		t.Error("the game is still running")
	}
	if err := g.Close(); err != nil {
		t.Fatal(err)
	}
	wantLast(t, g, "bye one")
}

func TestFailuresNameTheirCause(t *testing.T) {
	for _, c := range []struct {
		want string
		opts vm.Options
		key  ebiten.Key
	}{
		{want: "unknown argument -x", opts: vm.Options{Args: []string{"-x"}}},
		{want: "asked to panic", key: ebiten.KeyP},
		{want: "timeout", key: ebiten.KeyH, opts: vm.Options{Timeout: 5 * time.Second}},
	} {
		t.Run(c.want, func(t *testing.T) {
			t.Parallel()
			g, err := vm.Launch(echo, &c.opts)
			if errors.Is(err, vm.ErrNoDisplay) {
				rig.Missing(t, err.Error())
			}
			if err == nil {
				g.Tap(c.key)
				err = g.Close()
			}
			if err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("got %v, want an error with %q", err, c.want)
			}
		})
	}
}

package vm

import (
	"cmp"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/exp/vmhost"

	"github.com/ohashi-go/ohashi/internal/rig"
)

const defaultTimeout = time.Minute

// Options adjusts a guest. Nil means the defaults.
type Options struct {
	// Args is the game's command line, without its name.
	Args []string
	// Env adds to the game's environment, as "KEY=value".
	Env []string
	// Width and Height are the window's size in pixels: 640 by 360 by default.
	Width, Height int
	// ConfigDir is where os.UserConfigDir leads the game (on macOS, the home
	// folder above it). Give two guests the same one to play a restart. By
	// default each gets an empty one.
	ConfigDir string
	// Timeout bounds each wait for a silent game: one minute by default.
	Timeout time.Duration
}

// Launch builds the main package pkg and starts it. A relative pkg starts at
// the root of the checkout, as in "./demo". The game has had no tick yet. If
// the machine cannot host it, the error matches [ErrNoDisplay].
func (h *Host) Launch(pkg string, opts *Options) (*Guest, error) {
	if err := h.open(); err != nil {
		return nil, err
	}
	binary, err := h.binary(pkg)
	if err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp(h.dir, "")
	if err != nil {
		return nil, err
	}
	o := *cmp.Or(opts, &Options{})
	g := &Guest{
		loop:      h.loop,
		dir:       dir,
		configDir: cmp.Or(o.ConfigDir, filepath.Join(dir, "config")),
		timeout:   cmp.Or(o.Timeout, defaultTimeout),
	}
	if err := g.connect(binary, &o); err != nil {
		return nil, g.explain(fmt.Errorf("starting %s: %w", pkg, err))
	}
	g.Resize(cmp.Or(o.Width, 640), cmp.Or(o.Height, 360))
	if g.err != nil {
		return nil, g.Close()
	}
	return g, nil
}

// connect starts the game's process and opens a session with it.
func (g *Guest) connect(binary string, opts *Options) error {
	listener, err := net.Listen("unix", filepath.Join(g.dir, "socket"))
	if err != nil {
		return err
	}
	defer func() { _ = listener.Close() }()
	endpoint, err := vmhost.EndpointURLFromAddr(listener.Addr())
	if err != nil {
		return err
	}
	cmd := exec.Command(binary, opts.Args...)
	cmd.Env = slices.Concat(os.Environ(), configEnv(g.configDir), opts.Env, []string{"EBITENGINE_VM_ENDPOINT=" + endpoint})
	if err := g.spawn(cmd); err != nil {
		return err
	}
	if err := g.accept(listener); err != nil {
		g.process.Stop()
		return err
	}
	return nil
}

// configEnv sets what os.UserConfigDir reads, on each system.
func configEnv(dir string) []string {
	return []string{"XDG_CONFIG_HOME=" + dir, "AppData=" + dir, "HOME=" + dir}
}

// spawn sends the output to files and not to pipes: what a tick printed is
// then there as soon as the tick ends, with no copying to wait for.
func (g *Guest) spawn(cmd *exec.Cmd) error {
	if err := os.MkdirAll(g.configDir, 0o700); err != nil {
		return err
	}
	stdout, err := os.Create(filepath.Join(g.dir, "stdout"))
	if err != nil {
		return err
	}
	defer func() { _ = stdout.Close() }()
	stderr, err := os.Create(filepath.Join(g.dir, "stderr"))
	if err != nil {
		return err
	}
	defer func() { _ = stderr.Close() }()
	cmd.Stdout, cmd.Stderr = stdout, stderr
	g.process, err = rig.Spawn(cmd)
	return err
}

func (g *Guest) accept(listener net.Listener) error {
	go func() {
		select {
		case <-g.process.Done():
		case <-time.After(g.timeout):
		}
		_ = listener.Close() // ends the wait below
	}()
	conn, err := listener.Accept()
	if err != nil {
		return fmt.Errorf("the game never reached RunGame (%w)", cmp.Or(g.process.Wait(time.Second), err))
	}
	g.session, err = vmhost.NewGuestSession(conn, &vmhost.NewGuestSessionOptions{
		IdleTimeout:        g.timeout,
		OnGamepadVibration: g.onRumble,
	})
	if err != nil {
		_ = conn.Close()
	}
	return err
}

// Resize sets the window's size in pixels, from the next tick on.
func (g *Guest) Resize(width, height int) {
	g.do(func() error {
		scale := ebiten.Monitor().DeviceScaleFactor()
		g.screen = ebiten.NewImage(int(float64(width)*scale), int(float64(height)*scale))
		return g.session.SetOutsideScreen(g.screen)
	})
}

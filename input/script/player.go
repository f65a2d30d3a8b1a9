package script

import (
	"errors"
	"fmt"
	"io"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/textfile"
)

// Options configures a [Player].
type Options struct {
	// Call is given each line that stands for a call of the game, in order,
	// while the hub polls and so before that tick resolves. An error ends the
	// script; [errors.ErrUnsupported] says that the verb is unknown. By default
	// every such line is an error.
	Call func(Call) error
}

// Player is an [input.Backend] that plays a script, one tick for each poll.
// It reads only one line ahead, so a script of any length takes the same memory.
// After the end, its devices stay as they are.
type Player struct {
	name    string
	options Options
	reader  reader
	ahead   statement
	tick    int
	done    bool
	err     error

	port     *input.Port
	devices  map[string]*device // by name, in lower case
	arriving []*device          // connected on this tick
	touches  []input.Touch
}

// NewPlayer returns a player for the script in r. name is what errors call it.
// options may be nil. Nothing is read until the first poll.
func NewPlayer(name string, r io.Reader, options *Options) *Player {
	p := &Player{name: name, reader: reader{lines: textfile.NewScanner(r)}, devices: map[string]*device{}}
	if options != nil {
		p.options = *options
	}
	return p
}

// Done reports whether the last tick has been polled, or an error has ended the
// script. The last tick is that of the line "end", or else of the last line.
func (p *Player) Done() bool { return p.done }

// Err returns the mistake that ended the script, as "name:line: ...", or nil.
func (p *Player) Err() error { return p.err }

// Poll implements [input.Backend].
func (p *Player) Poll(port *input.Port) {
	if p.done {
		return
	}
	if p.port == nil {
		p.port = port
		p.fail(1, p.plug(keyboardName, builtInKeyboard()))
		p.advance()
	}
	for !p.done && p.ahead.tick == p.tick {
		p.fail(p.ahead.line, p.obey(p.ahead.words))
		p.advance()
	}
	// Only now, so that a device that comes and goes within a tick costs the hub nothing.
	for _, d := range p.arriving {
		p.fail(d.line, port.Connect(d.feed))
	}
	p.arriving = nil
	port.SetTouches(p.touches)
	p.tick++
}

// Close implements [input.Backend]. It does not close the script's reader.
func (p *Player) Close() error {
	p.done = true
	return nil
}

func (p *Player) advance() {
	if p.done {
		return
	}
	var err error
	if p.ahead, err = p.reader.next(); errors.Is(err, io.EOF) {
		p.done = true
	} else {
		p.fail(p.ahead.line, err)
	}
}

// fail ends the script if err is one. The first error stands.
func (p *Player) fail(line int, err error) {
	if err != nil && p.err == nil {
		p.done, p.err = true, fmt.Errorf("%s:%d: %w", p.name, line, err)
	}
}

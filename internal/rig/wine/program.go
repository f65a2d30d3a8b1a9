package wine

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// A Program is running on a machine.
type Program struct {
	*rig.Process
	machine *Machine
	output  string // a file, since the system's own programs would keep a pipe open
}

// Launch starts a program, which ends with the test at the latest.
func (m *Machine) Launch(program string, args ...string) *Program {
	m.tb.Helper()
	return m.launch(m.command("wine", append([]string{program}, args...)...))
}

func (m *Machine) launch(cmd *exec.Cmd) *Program {
	m.tb.Helper()
	output, err := os.Create(filepath.Join(m.tb.TempDir(), "output"))
	m.check(err)
	cmd.Stdout, cmd.Stderr = output, output
	process, err := rig.Spawn(cmd)
	m.check(err)
	m.tb.Cleanup(process.Stop)
	m.check(output.Close())
	return &Program{process, m, output.Name()}
}

// Output returns the whole lines that the program has written to its standard
// output and error.
func (p *Program) Output() string {
	p.machine.tb.Helper()
	data, err := os.ReadFile(p.output)
	p.machine.check(err)
	text := string(data)
	return text[:strings.LastIndex(text, "\n")+1]
}

var blankLines = regexp.MustCompile(`\n\n+`)

// Await waits until the output holds a text.
func (p *Program) Await(text string) {
	p.machine.tb.Helper()
	if !rig.Eventually(func() bool { return strings.Contains(p.Output(), text) }) {
		p.machine.tb.Fatalf("the program never printed %q. It printed:\n%s", text, blankLines.ReplaceAllString(p.Output(), "\n"))
	}
}

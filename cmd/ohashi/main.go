// Ohashi plays input scripts, checks table and profile files, and shows what
// devices report. Run "ohashi help" for its commands.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/internal/textfile"
)

// The exit statuses.
const (
	exitOK = iota
	exitBadInput
	exitWrongCall
)

// command is one of the program's commands.
type command struct {
	name, arguments, summary, details string
	// define declares the flags, and returns what runs once they are parsed.
	define func(flags *flag.FlagSet) (run func(args []string) error)
}

func commands() []command {
	return []command{playCommand(), checkCommand(), devicesCommand(), watchCommand()}
}

// wrongCall is a mistake in the command line itself.
type wrongCall string

func (w wrongCall) Error() string { return string(w) }

func main() { os.Exit(run(os.Args[1:])) }

func run(args []string) int {
	if len(args) == 0 {
		printOverview(os.Stderr)
		return exitWrongCall
	}
	if slices.Contains([]string{"help", "-h", "-help", "--help"}, args[0]) {
		if len(args) == 1 || args[1] == "help" {
			printOverview(os.Stdout)
			return exitOK
		}
		args = []string{args[1], "-h"}
	}
	var names []string
	for _, c := range commands() {
		if c.name == args[0] {
			return c.run(args[1:])
		}
		names = append(names, c.name)
	}
	hint := `run "ohashi help" for a list`
	if nearest := textfile.Nearest(args[0], names); nearest != "" {
		hint = "did you mean " + nearest + "?"
	}
	complain("ohashi", fmt.Errorf("unknown command %q; %s", args[0], hint))
	return exitWrongCall
}

func (c command) run(args []string) int {
	flags := flag.NewFlagSet(c.name, flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	run := c.define(flags)
	args, err := parseFlags(flags, args)
	if err == nil {
		err = run(args)
	}
	switch {
	case err == nil:
		return exitOK
	case errors.Is(err, flag.ErrHelp):
		fmt.Printf("%s\n\n%s\n\nFlags:\n", c.usage(), c.details)
		flags.SetOutput(os.Stdout)
		flags.PrintDefaults()
		return exitOK
	case errors.As(err, new(wrongCall)):
		complain("ohashi "+c.name, err)
		fmt.Fprintln(os.Stderr, c.usage())
		return exitWrongCall
	}
	complain("error", err)
	return exitBadInput
}

// parseFlags takes flags both before and after the arguments, and returns those.
func parseFlags(flags *flag.FlagSet, args []string) (plain []string, err error) {
	for {
		if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
			return nil, err
		} else if err != nil {
			return nil, wrongCall(err.Error())
		}
		rest := flags.Args()
		if taken := len(args) - len(rest); len(rest) == 0 || taken > 0 && args[taken-1] == "--" {
			return append(plain, rest...), nil
		}
		plain, args = append(plain, rest[0]), rest[1:]
	}
}

func atMost(n int, args []string) error {
	if len(args) > n {
		return wrongCall(fmt.Sprintf("unexpected argument %q", args[n]))
	}
	return nil
}

func (c command) usage() string { return "Usage: ohashi " + c.name + " " + c.arguments }

func printOverview(w io.Writer) {
	fmt.Fprint(w, "Usage: ohashi COMMAND [FLAGS] [ARGUMENTS]\n\nCommands:\n")
	for _, c := range commands() {
		fmt.Fprintf(w, "  %-9s%s\n", c.name, c.summary)
	}
	fmt.Fprint(w, "\nRun \"ohashi help COMMAND\" for its flags.\n"+
		"The exit status is 0, 1 for bad input, or 2 for a wrong call.\n")
}

// complain prints each line of an error to standard error, safe for a terminal.
func complain(prefix string, err error) {
	for line := range strings.SplitSeq(err.Error(), "\n") {
		fmt.Fprintf(os.Stderr, "%s: %s\n", prefix, textfile.Printable(line))
	}
}

func warn(warnings ...error) {
	for _, w := range warnings {
		complain("warning", w)
	}
}

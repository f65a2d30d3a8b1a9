package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
	"github.com/ohashi-go/ohashi/internal/textfile"
)

const maxConflicts = 100

func checkCommand() command {
	return command{
		name:      "check",
		arguments: "-table FILE [-profile FILE] [-mappings FILE]",
		summary:   "report mistakes and conflicts, and print the bindings in force",
		details: `Reports mistakes and conflicts, and prints the bindings in force, sorted by action.
If there are mapping lines, it says how many it took and skipped, and why.
A mistake in the table, or a file that cannot be used at all, gives exit status 1.
Warnings alone give 0.`,
		define: func(flags *flag.FlagSet) func([]string) error {
			var f files
			f.define(flags)
			return func(args []string) error { return check(&f, args) }
		},
	}
}

func check(f *files, args []string) error {
	if err := atMost(0, args); err != nil {
		return err
	}
	defaults, err := f.readTable()
	if err != nil {
		return err
	}
	table, profileErr := f.readProfile(defaults)
	mappings, mappingsErr := readMappings(f.mappings)
	if err := errors.Join(profileErr, mappingsErr); err != nil {
		return err
	}
	conflicts := table.Conflicts()
	for _, conflict := range conflicts[:min(len(conflicts), maxConflicts)] {
		warn(conflict)
	}
	if more := len(conflicts) - maxConflicts; more > 0 {
		warn(fmt.Errorf("%d more conflicts are not listed", more))
	}
	if err := printBindings(os.Stdout, table); err != nil {
		return err
	}
	if f.mappings == "" && mappings.Tally() == (mapping.Tally{}) {
		return nil
	}
	_, err = fmt.Print("\n", describeMappings(mappings))
	return err
}

// describeMappings says how many lines were taken and skipped, and why.
func describeMappings(db *mapping.DB) string {
	tally := db.Tally()
	text := fmt.Sprintf("mapping lines: %d taken, %d skipped\n", tally.Taken, tally.OtherPlatform+tally.FalseHint+tally.Bad)
	for _, row := range []struct {
		count int
		why   string
	}{
		{tally.Taken - db.Len(), "taken, and replaced by a later line for the same GUID"},
		{tally.OtherPlatform, "skipped for another platform"},
		{tally.FalseHint, "skipped for a hint that is false"},
		{tally.Bad, "skipped for a mistake"},
	} {
		if row.count > 0 {
			text += fmt.Sprintf("%6d %s\n", row.count, row.why)
		}
	}
	return text
}

// printBindings prints a line for each binding, in the order of its slots.
func printBindings(w io.Writer, t bindings.Table) error {
	all := allActions(t)
	slices.SortFunc(all, func(a, b actions.Action) int { return cmp.Compare(a.String(), b.String()) })
	var text strings.Builder
	columns := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, action := range all {
		name := textfile.Printable(action.String())
		for _, class := range []input.Class{input.Gamepad, input.Keyboard} {
			for _, b := range t.Bindings(action, class) {
				fmt.Fprintf(columns, "%s\t%v\t%v\n", name, class, b)
			}
		}
		if len(t.AllBindings(action)) == 0 {
			fmt.Fprintf(columns, "%s\t-\t(unbound)\n", name)
		}
	}
	if err := columns.Flush(); err != nil {
		return err
	}
	_, err := io.WriteString(w, text.String())
	return err
}

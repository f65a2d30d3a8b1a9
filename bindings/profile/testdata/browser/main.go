// Browser loads a profile, raises one setting, saves it, and prints how that went.
package main

import (
	"fmt"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/profile"
)

func main() {
	store := profile.Open("game")
	table, _ := store.Load("Ann", bindings.Table{})
	rate := table.Setting(bindings.RepeatRate)
	if err := table.SetSetting(bindings.RepeatRate, rate+1); err != nil {
		panic(err)
	}
	err := store.Save("Ann", table)
	names, _ := store.Names()
	fmt.Println("loaded", rate, names, "saved", err)
}

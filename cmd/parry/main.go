// Parry is a laboratory for online planning. Run "parry help" for its commands.
package main

import "example.com/parry/cmd/parry/cli"

func main() { cli.Main() }

// Playground builds the web page of wae, and serves it on 127.0.0.1 or writes it to a folder.
// It needs Node.js and npm, and runs from a checkout of the project.
package main

import (
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"strconv"
	"time"

	"github.com/spf13/pflag"
)

const usage = `Usage:
  go run ./cmd/playground [--port N]    build the page, and serve it on 127.0.0.1
  go run ./cmd/playground --out DIR     write it as a folder of static files

`

func main() { os.Exit(run(os.Args[1:], os.Stdout, os.Stderr)) }

func run(args []string, out, errOut io.Writer) (status int) {
	flags := pflag.NewFlagSet("playground", pflag.ContinueOnError)
	folder := flags.String("out", "", "write the page to `DIR`, and do not serve it")
	port := flags.Uint16("port", 8000, "serve on port `N`; 0 takes any that is free")
	flags.Usage = func() { fmt.Fprint(out, usage, flags.FlagUsages()) }
	err := flags.Parse(args)
	switch {
	case errors.Is(err, pflag.ErrHelp):
		return 0
	case err != nil:
	case flags.NArg() > 0:
		err = fmt.Errorf("unexpected argument %q", flags.Arg(0))
	case flags.Changed("out") && *folder == "":
		err = errors.New("--out needs the name of a folder")
	case flags.Changed("out") && flags.Changed("port"):
		err = errors.New("--out serves nothing, so it takes no --port")
	}
	if err != nil {
		fmt.Fprintf(errOut, "playground: %v (see --help)\n", err)
		return 2
	}

	if *folder != "" {
		err = publish(*folder, out, errOut)
	} else {
		err = serve(*port, flags.Changed("port"), out, errOut)
	}
	if err != nil {
		fmt.Fprintln(errOut, "playground:", err)
		return 1
	}
	return 0
}

func publish(folder string, out, log io.Writer) error {
	if err := checkDestination(folder); err != nil {
		return err
	}
	s, err := build(log)
	if err == nil {
		err = s.writeTo(folder)
	}
	if err == nil {
		fmt.Fprintln(out, "wrote the playground to", folder)
	}
	return err
}

func serve(port uint16, insist bool, out, log io.Writer) error {
	listener, err := net.Listen("tcp", "127.0.0.1:"+strconv.Itoa(int(port)))
	if err != nil && !insist {
		listener, err = net.Listen("tcp", "127.0.0.1:0")
	}
	if err != nil {
		return err
	}
	defer listener.Close()
	s, err := build(log)
	if err != nil {
		return err
	}
	fmt.Fprintf(out, "the playground is at http://%s/ (Ctrl-C ends it)\n", listener.Addr())
	return (&http.Server{Handler: s, ReadHeaderTimeout: 10 * time.Second}).Serve(listener)
}

// The same work as messages.sp, on an unbuffered channel.
package main

import "fmt"

const n = 10000

func main() {
	var rounds int
	fmt.Scan(&rounds)
	channel := make(chan int)
	go func() {
		for round := 0; round < rounds; round++ {
			for i := 1; i <= n; i++ {
				channel <- i
			}
		}
	}()
	sum := 0
	for left := rounds * n; left > 0; left-- {
		sum = (sum + <-channel) % 10007
	}
	fmt.Println(sum)
}

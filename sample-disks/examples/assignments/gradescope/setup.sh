#!/bin/sh
# Gradescope runs this once, as root, when it builds the autograder.
set -eu

apt-get update
apt-get install -y openjdk-17-jre-headless

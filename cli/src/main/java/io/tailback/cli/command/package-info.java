/**
 * What the commands share. A model's <b>command</b> only turns its flags and files into a <b>question</b>, which holds a
 * scenario; solving it, sweeping it and writing the answer are the same for all.
 */
@NullMarked
package io.tailback.cli.command;

import org.jspecify.annotations.NullMarked;

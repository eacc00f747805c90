/**
 * Tollbooths in tandem, after He and Chao, "A tollbooth tandem queue with heterogeneous servers". The same model covers
 * fuel pumps, drive-throughs, bus berths and drop-off kerbs.
 *
 * <p><b>Booths</b>, or servers, stand in one lane, the farthest downstream first. A vehicle drives as far forward as it
 * can, is served at that one booth, and leaves once all those ahead of it have. Its <b>wait</b> lasts until it reaches a
 * booth, its <b>departure delay</b> from the end of its service until it leaves, and its <b>sojourn</b> from arriving to
 * leaving. A booth is <b>allotted</b> from when a vehicle takes it until every booth is empty again, which is a
 * <b>clearing</b>. The vehicles that are served between two clearings are a <b>batch</b>.
 */
@NullMarked
package io.tailback.tollbooth;

import org.jspecify.annotations.NullMarked;

/**
 * Prediction in, policy out. Numbered algorithms are those of Cui and Dinitz, <i>Ski Rental with
 * Distributional Predictions of Unknown Quality</i>. Start from {@link
 * org.skirental.algorithm.Algorithms}.
 */
package org.skirental.algorithm;

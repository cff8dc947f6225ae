//! Changing a setting, and having the screen follow it.

use super::App;
use crate::formats::output_style::Conventions;
use crate::i18n::{Lang, msg};
use crate::tui::component::Action;
use crate::tui::theme::Theme;

impl App {
    /// Returns whether the theme could be loaded.
    pub(super) fn try_theme(&mut self, name: &str) -> bool {
        match Theme::load(name, self.services.autosave.folder()) {
            Ok(theme) => {
                self.status_bar.notice = None;
                if !self.can_show(&theme) {
                    self.perform(Action::warn(msg!("theme-needs-colours")));
                }
                self.theme = theme;
                true
            }
            Err(cause) => {
                self.perform(Action::warn(cause));
                false
            }
        }
    }

    pub(super) fn switch_language(&mut self) {
        let old = self.services.output_style;
        let new = match old.lang {
            Lang::En => Lang::Pt,
            Lang::Pt => Lang::En,
        };
        self.services.output_style.lang = new;
        self.services.settings_mut().lang = Some(new);
        self.in_workspace(|workspace, services| workspace.restyle(old, services));
    }

    pub(super) fn switch_conventions(&mut self) {
        let old = self.services.output_style;
        let (new, news) = match old.conventions {
            Conventions::Hopcroft => (Conventions::Sipser, msg!("conventions-sipser")),
            Conventions::Sipser => (Conventions::Hopcroft, msg!("conventions-hopcroft")),
        };
        self.services.output_style.conventions = new;
        self.services.settings_mut().conventions = new;
        self.in_workspace(|workspace, services| workspace.restyle(old, services));
        self.perform(Action::tell(news));
    }

    pub(super) fn switch_mouse(&mut self) {
        let is_off = !self.ignores_mouse();
        self.services.settings_mut().ignores_mouse = is_off;
        self.perform(Action::tell(if is_off {
            msg!("mouse-off")
        } else {
            msg!("mouse-on")
        }));
    }

    pub(super) fn set_speed(&mut self, speed: u32) {
        self.services.settings_mut().steps_per_second = Some(speed);
    }
}
